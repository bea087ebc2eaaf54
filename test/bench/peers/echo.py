"""Answers every transcript with a command to open, on rclpy."""

import contextlib

import rclpy
from fuzzy_sleec.msg import CurtainCommand
from rclpy.executors import ExternalShutdownException
from std_msgs.msg import String


def main() -> None:
    rclpy.init()
    node = rclpy.create_node("echo")
    command = node.create_publisher(CurtainCommand, "curtains/command", 10)
    opening = CurtainCommand(action=CurtainCommand.OPEN)
    node.create_subscription(String, "speech/transcript", lambda _: command.publish(opening), 10)
    with contextlib.suppress(KeyboardInterrupt, ExternalShutdownException):
        rclpy.spin(node)


if __name__ == "__main__":
    main()
