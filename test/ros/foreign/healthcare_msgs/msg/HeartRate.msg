std_msgs/Header header
string session_id
uint16 sample_size
float32[] heart_rate
float32[] signal_quality
