# A fuzzy rule that had a part in the distress score.
string text
float64 weight  # above 0, up to 1
