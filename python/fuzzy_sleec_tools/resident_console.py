"""The command line of resident_console: sends typed lines to an interactive player, and prints what it shows."""

import argparse
import math
import queue
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import ExitStack

from std_msgs.msg import String

from fuzzy_sleec_tools import process, typed
from fuzzy_sleec_tools.keyboard import DEPTH, SHOWN_TOPIC, TYPED_TOPIC
from fuzzy_sleec_tools.spinner import DISCOVERY_SECONDS, Spinner
from fuzzy_sleec_tools.textfile import InputError

_ANSWER_SECONDS = 60.0


class Typist:
    """Types to the player, and passes each line that comes back to `show`."""

    def __init__(self, spinner: Spinner, show: Callable[[str], None]) -> None:
        self._show = show
        self._answered = False
        self._shown = spinner.node.create_subscription(String, SHOWN_TOPIC, self._take, DEPTH)
        self._typed = spinner.node.create_publisher(String, TYPED_TOPIC, DEPTH)
        self._spinner = spinner

    def connect(self) -> None:
        """Wait for the player."""
        if not self._spinner.until(self._connected, DISCOVERY_SECONDS):
            raise InputError(
                f"no player on {self._typed.topic_name} after {DISCOVERY_SECONDS:g} s; "
                "start gazebo.launch.py, or play_scenario --interactive"
            )
        self._spinner.settle()

    def type(self, line: str) -> None:
        """Send a line, and wait until it has been played."""
        self._answered = False
        self._typed.publish(String(data=line.replace("\0", "")))
        self.listen(lambda: self._answered, _ANSWER_SECONDS)

    def listen(self, done: Callable[[], bool], seconds: float) -> None:
        """Show what comes, until `done`."""
        if not self._spinner.until(lambda: done() or not self._connected(), seconds):
            raise InputError(f"the player has not answered in {seconds:g} s; check its output, and the simulator's")
        if not self._connected():
            raise InputError("the player has ended; start it again, and then this console")

    def _take(self, message: String) -> None:
        if message.data:
            self._show(message.data)
        else:
            self._answered = True

    def _connected(self) -> bool:
        return bool(self._typed.get_subscription_count() and self._shown.get_publisher_count())


def main(argv: Sequence[str]) -> int:
    """Send the lines of the arguments, or else of standard input, and return the exit status."""
    own, ros_args = process.split_arguments(argv)
    args = _parser().parse_args(own)
    process.forgive_encodings()
    process.end_on_signals()
    try:
        with ExitStack() as stack:
            node = process.join_ros(stack, "resident_console", ros_args)
            typist = Typist(Spinner(node), lambda text: print(text, flush=True))
            typist.connect()
            for line in args.lines:
                typist.type(line.encode(errors="replace").decode())
            if not args.lines:
                _type_standard_input(typist)
    except InputError as error:
        print(error, file=sys.stderr)
        return 1
    except (KeyboardInterrupt, BrokenPipeError):
        return process.INTERRUPTED
    return 0


def _type_standard_input(typist: Typist) -> None:
    if sys.stdin.isatty():
        print(f"{typed.HELP}\nCtrl-D leaves.", flush=True)
    lines: queue.Queue[str | None] = queue.Queue()

    def read() -> None:
        for line in sys.stdin:
            lines.put(line)
        lines.put(None)

    threading.Thread(target=read, daemon=True).start()
    while True:
        typist.listen(lambda: not lines.empty(), math.inf)
        if (line := lines.get()) is None:
            return
        if line.strip():
            typist.type(line)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="resident_console",
        usage="%(prog)s [LINE ...] [--ros-args ...]",
        description=f"Be the resident of a running simulation.\n\n{typed.HELP}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("lines", metavar="LINE", nargs="*", help="what to send; with none, standard input is read")
    return parser
