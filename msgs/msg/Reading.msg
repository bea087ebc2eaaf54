# One input, as it stood when a decision was made.
string input    # age, heart_rate, blood_pressure, temperature or clothing
string state    # ok, or why it counts as unknown; listed in docs/interfaces.md
float64 value   # years, beats a minute, systolic mmHg or degrees Celsius; NaN when there is none
float64 age     # seconds since the reading was taken; NaN when there is none
