"""The command line of play_scenario."""

import argparse
import io
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

from fuzzy_sleec_tools import scenario_file, session
from fuzzy_sleec_tools.textfile import InputError

_INTERRUPTED = 130


def main(argv: Sequence[str]) -> int:
    """Play the scenario that the arguments name, and return the exit status."""
    own, ros_args = _split(argv)
    args = _parser().parse_args(own)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    # However the player is ended, it must unwind and stop the node that it started.
    for ending in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(ending, signal.default_int_handler)
    try:
        problems = session.run(scenario_file.load(args.file), ros_args, start_node=args.start_node)
    except InputError as error:
        problems = [str(error)]
    except (KeyboardInterrupt, BrokenPipeError):
        return _INTERRUPTED
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems else 0


def _split(argv: Sequence[str]) -> tuple[list[str], list[str]]:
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


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="play_scenario",
        usage="%(prog)s [--start-node] FILE [--ros-args ...]",
        description="Play a resident's sensors and voice to the curtain node, and print its answers.",
        allow_abbrev=False,
    )
    parser.add_argument("file", metavar="FILE", type=Path, help="a scenario, in YAML")
    parser.add_argument(
        "--start-node",
        action="store_true",
        help="start a curtain node for this scenario, instead of using one that is running",
    )
    return parser
