"""Plays steps to the curtain node and checks its answers."""

import math
from collections.abc import Callable

from rclpy.node import Node

from fuzzy_sleec_tools import typed
from fuzzy_sleec_tools.console import Console
from fuzzy_sleec_tools.keyboard import Keyboard
from fuzzy_sleec_tools.listener import Listener
from fuzzy_sleec_tools.resident import Resident
from fuzzy_sleec_tools.scenario import Outcome, Step
from fuzzy_sleec_tools.spinner import DISCOVERY_SECONDS, Spinner

# On the wall clock.
_ANSWER_SECONDS = 10.0
_SILENCE_SECONDS = 1.5
# On the ROS clock: lets new readings arrive before a sentence, and the user follow the story.
_BEAT_SECONDS = 0.6
# The same for a typed reading, but on the wall clock: typing works in a paused simulation.
_TYPED_BEAT_SECONDS = 0.2


class PlayError(Exception):
    """The curtain node cannot be reached."""


class Player:
    """Drives one resident. `failure` returns why the curtain node is gone, or "" while it is not.

    It plays the lines of a keyboard whenever it waits, and waits `travel_time` seconds after each command of a step.
    """

    def __init__(
        self, node: Node, console: Console, failure: Callable[[], str], keyboard: Keyboard | None, travel_time: float
    ) -> None:
        self._keyboard = keyboard
        self._travel_time = travel_time
        self._clock = node.get_clock()
        self._console = console
        self._failure = failure
        self._listener = Listener(node)
        self._resident = Resident(node)
        self._spinner = Spinner(node, self._check_node)

    def connect(self) -> None:
        """Wait until the curtain node is on every topic, and a simulated clock has started."""
        if not self._spinner.until(lambda: not self._unheard(), DISCOVERY_SECONDS):
            raise PlayError(
                f"no curtain node on {', '.join(self._unheard())} after {DISCOVERY_SECONDS:g} s; "
                "start one, add --start-node, or give its namespace with --ros-args -r __ns:=/NAME"
            )
        if not self._spinner.until(self._clock_started, _SILENCE_SECONDS):
            self._console.notice("(waiting for the simulator's /clock)")
            self._spinner.until(self._clock_started, math.inf)
        self._spinner.settle()

    def play(self, step: Step) -> str:
        """Play one step. Return how the answer differs from the expected one, or ""."""
        if step.note:
            self._console.heading(step.note)
        self._change(step)
        if step.wait:
            self._console.waiting(step.wait)
        self.wait(max(step.wait, _BEAT_SECONDS))
        if not step.say:
            return ""
        outcome = self._ask(step)
        if outcome in (Outcome.OPEN, Outcome.CLOSE):
            self.wait(self._travel_time)
        if step.expect is None or step.expect is outcome:
            return ""
        return f'{step.place}: expected "{step.expect.value}", but got "{outcome.value}"'

    def stay(self) -> None:
        """Keep the sensors reporting, and play typed lines, for ever."""
        self.wait(math.inf)

    def wait(self, seconds: float) -> None:
        """Let time pass on the ROS clock, showing what the node publishes meanwhile."""
        before = self._clock.now().nanoseconds
        while seconds > 0:
            self._spinner.once()
            if not self._listener.heard.decisions or self._listener.heard.answered():
                self._console.heard(self._listener.take())
            if self._keyboard and self._keyboard.lines:
                self._play_typed(self._keyboard.lines.popleft())
                self._keyboard.answered()
            now = self._clock.now().nanoseconds
            seconds -= max(0, now - before) / 1e9  # Simulated time goes back at a reset.
            before = now

    def _play_typed(self, line: str) -> None:
        try:
            step = typed.step(line)
        except ValueError as error:
            self._console.notice(str(error))
            return
        self._change(step)
        if step.say:
            self._ask(step)
        else:
            self._spinner.settle(_TYPED_BEAT_SECONDS)

    def _change(self, step: Step) -> None:
        if step.readings:
            self._console.readings(step.readings)
            self._resident.change(step.readings)

    def _clock_started(self) -> bool:
        return bool(self._clock.now().nanoseconds)

    def _ask(self, step: Step) -> Outcome:
        self._console.heard(self._listener.take())
        self._console.said(step.say)
        self._resident.say(step.say)
        limit = _SILENCE_SECONDS if step.expect in (None, Outcome.NOTHING) else _ANSWER_SECONDS
        if self._spinner.until(lambda: self._listener.heard.decisions, limit):
            self._spinner.until(self._listener.heard.answered, _SILENCE_SECONDS)  # A repeated alert may be held back.
        else:
            self._console.silence()
        heard = self._listener.take()
        self._console.heard(heard)
        return heard.outcome()

    def _unheard(self) -> list[str]:
        return self._resident.unheard() + self._listener.unheard()

    def _check_node(self) -> None:
        if failure := self._failure():
            raise PlayError(failure)
