# One reading of the resident's pulse. A zero stamp means "now".
std_msgs/Header header
float64 beats_per_minute
