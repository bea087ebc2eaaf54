# One reading of the resident's blood pressure. A zero stamp means "now".
std_msgs/Header header
float64 systolic   # mmHg
float64 diastolic  # mmHg; the decision does not use it
