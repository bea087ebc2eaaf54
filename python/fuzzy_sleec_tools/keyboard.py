"""The player's end of resident_console. `ros2 launch` gives a program no standard input, so lines come on a topic."""

from collections import deque

from rclpy.node import Node
from std_msgs.msg import String

from fuzzy_sleec_tools.console import Console

TYPED_TOPIC = "resident/typed"
# All that the player prints. An empty message follows the answer to each typed line.
SHOWN_TOPIC = "resident/shown"
DEPTH = 100


class Keyboard:
    """Collects typed lines in `lines` while the ROS node spins, and sends back all that the console shows."""

    def __init__(self, node: Node, console: Console) -> None:
        self.lines: deque[str] = deque()
        self._shown = node.create_publisher(String, SHOWN_TOPIC, DEPTH)
        node.create_subscription(String, TYPED_TOPIC, lambda message: self.lines.append(message.data), DEPTH)
        console.copy_to(self._show)

    def answered(self) -> None:
        """Tell the typist that a line has been played."""
        self._show("")

    def _show(self, text: str) -> None:
        self._shown.publish(String(data=text))
