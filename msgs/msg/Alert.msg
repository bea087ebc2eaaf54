# Something that the carer must know.
std_msgs/Header header
string kind  # a fixed word, listed in docs/interfaces.md; later releases may add kinds
string text  # a sentence for the carer
