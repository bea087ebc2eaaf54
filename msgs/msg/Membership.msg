# How far one input belongs to one of its fuzzy terms.
string input
string term
float64 degree  # 0 to 1
