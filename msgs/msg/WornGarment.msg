# How one detected label counted towards being dressed.
string label
float64 confidence
string category
float64 possibility
string status  # counted, outweighed, ignored, unknown or low_confidence
