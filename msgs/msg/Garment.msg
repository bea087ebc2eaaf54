# One thing that a detector sees on the resident.
string label
float64 confidence  # 0 to 1
