# The answer to one request, with its evidence.
uint8 REFUSE=0
uint8 OPEN=1
uint8 CLOSE=2

# Values of dressed and highly_distressed.
uint8 UNKNOWN=0
uint8 NO=1
uint8 YES=2

std_msgs/Header header
uint8 action
string rule     # the branch taken
string reason   # why, in one sentence for a carer

string request  # the transcript
string speech   # what the robot said
bool alert      # whether the carer is told

uint8 dressed
float64 dressing_score  # NaN when unknown
float64 dressing_threshold

uint8 highly_distressed
float64 distress        # D*; NaN when an input is unknown
float64 distress_min    # the range of D* over all that the unknown inputs could be
float64 distress_max
float64 distress_threshold

Reading[] readings
WornGarment[] garments
Membership[] memberships
FiredRule[] fired_rules

string rules_hash    # SHA-256, in hexadecimal
string profile_hash
