# All that the resident wears. An empty list is a resident who is seen and has nothing on:
# publish nothing while the resident is out of sight.
std_msgs/Header header
Garment[] garments
