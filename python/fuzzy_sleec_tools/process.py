"""What this package's programs share: their arguments, their signals and their ROS node."""

import io
import signal
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from types import FrameType

import rclpy
from rclpy.node import Node
from rclpy.signals import SignalHandlerOptions

from fuzzy_sleec_tools.textfile import InputError

INTERRUPTED = 130
_ENDINGS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


def split_arguments(argv: Sequence[str]) -> tuple[list[str], list[str]]:
    """Part our arguments from those of ROS, which run from --ros-args to -- or the end."""
    own: list[str] = []
    ros: list[str] = []
    side = own
    for arg in argv:
        if arg == "--ros-args":
            side = ros
        side.append(arg)
        if arg == "--":
            side = own
    return own, ros


def forgive_encodings() -> None:
    """Keep a character that the terminal lacks, or a byte that is no text, from ending the program."""
    for stream in (sys.stdin, sys.stdout):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def end_on_signals() -> None:
    """Raise KeyboardInterrupt at the first signal to end, and ignore the rest, so that the program can tidy up."""

    def interrupt(_number: int, _frame: FrameType | None) -> None:
        for ending in _ENDINGS:
            signal.signal(ending, signal.SIG_IGN)
        raise KeyboardInterrupt

    for ending in _ENDINGS:
        signal.signal(ending, interrupt)


def join_ros(stack: ExitStack, name: str, ros_args: Sequence[str]) -> Node:
    """Start ROS and a node, which last as long as the stack."""
    try:
        rclpy.init(args=list(ros_args), signal_handler_options=SignalHandlerOptions.NO)
    except RuntimeError as error:
        raise InputError(f"ROS did not start: {error}; check what follows --ros-args") from error
    stack.callback(rclpy.shutdown)
    node = Node(name)
    stack.callback(node.destroy_node)
    return node
