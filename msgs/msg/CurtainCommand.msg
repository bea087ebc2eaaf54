# What the actuator must do. A refusal sends no command.
uint8 OPEN=1
uint8 CLOSE=2

std_msgs/Header header
uint8 action
