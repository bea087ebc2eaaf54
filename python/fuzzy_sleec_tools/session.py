"""Sets up ROS, and the curtain node if asked, for the length of one scenario."""

import os
import sys
from collections.abc import Sequence
from contextlib import ExitStack, closing

import rclpy
from rclpy.node import Node
from rclpy.signals import SignalHandlerOptions

from fuzzy_sleec_tools.console import Console
from fuzzy_sleec_tools.node_process import NodeProcess
from fuzzy_sleec_tools.player import Player, PlayError
from fuzzy_sleec_tools.scenario import Scenario


def run(scenario: Scenario, ros_args: Sequence[str], *, start_node: bool) -> list[str]:
    """Play a scenario to its end, and return what went wrong."""
    console = Console(sys.stdout, scenario.resident)
    problems = []
    with ExitStack() as stack:
        try:
            player = _player(stack, console, scenario, ros_args, start_node=start_node)
            player.connect()
            if scenario.title:
                console.heading(scenario.title)
            for step in scenario.steps:
                if mismatch := player.play(step):
                    problems.append(mismatch)
        except PlayError as error:
            problems.append(str(error))
    checked = sum(step.expect is not None for step in scenario.steps)
    if not problems:
        console.heading("The end." + (f" As expected: {checked} of {checked}." if checked else ""))
    return problems


def _player(
    stack: ExitStack,
    console: Console,
    scenario: Scenario,
    ros_args: Sequence[str],
    *,
    start_node: bool,
) -> Player:
    if not start_node:
        return Player(_join(stack, ros_args), console)
    # A namespace of its own keeps the commands from real curtains. In ROS the first remap wins,
    # and the last parameter, so the user's arguments override both.
    ros_args = [*ros_args, "--ros-args", "-r", f"__ns:=/scenario_{os.getpid()}"]
    curtains = stack.enter_context(closing(NodeProcess([*_parameters(scenario), *ros_args])))
    os.environ["ROS_HOME"] = str(curtains.ros_home)
    return Player(_join(stack, ros_args), console, curtains.failure)


def _parameters(scenario: Scenario) -> list[str]:
    args = ["--ros-args"]
    if scenario.age is not None:
        args += ["-p", f"age:={scenario.age}"]
    if scenario.language:
        args += ["-p", f"language:={scenario.language}"]
    return args


def _join(stack: ExitStack, ros_args: Sequence[str]) -> Node:
    try:
        rclpy.init(args=list(ros_args), signal_handler_options=SignalHandlerOptions.NO)
    except RuntimeError as error:
        raise PlayError(f"ROS did not start: {error}; check what follows --ros-args") from error
    stack.callback(rclpy.shutdown)
    node = Node("scenario_player")
    stack.callback(node.destroy_node)
    return node
