# Something that a further rule did: an obligation, its outcome, a prohibition or a violation.
std_msgs/Header header
string rule
string kind   # issued, met, missed, forbidden, violated, clash, undecided, overflow or cycle
string event
string text   # the step in a sentence
