"""Plays steps to the curtain node and checks its answers."""

import time
from collections.abc import Callable

from rclpy.executors import SingleThreadedExecutor
from rclpy.node import Node

from fuzzy_sleec_tools.console import Console
from fuzzy_sleec_tools.listener import Listener
from fuzzy_sleec_tools.resident import Resident
from fuzzy_sleec_tools.scenario import Outcome, Step

# Limits on the other process run on the wall clock, so that they hold in a paused simulation.
_DISCOVERY_SECONDS = 30.0
_ANSWER_SECONDS = 10.0
_SILENCE_SECONDS = 1.5
# Our side of a match can complete before the node's side does.
_SETTLE_SECONDS = 1.0
# On the ROS clock: lets new readings arrive before a sentence, and the user follow the story.
_BEAT_SECONDS = 0.6
_SPIN_SECONDS = 0.05


class PlayError(Exception):
    """The curtain node cannot be reached."""


class Player:
    """Drives one resident. `failure` returns why the curtain node is gone, or "" while it is not."""

    def __init__(self, node: Node, console: Console, failure: Callable[[], str] = str) -> None:
        self._clock = node.get_clock()
        self._console = console
        self._failure = failure
        self._listener = Listener(node)
        self._resident = Resident(node)
        self._executor = SingleThreadedExecutor(context=node.context)
        self._executor.add_node(node)

    def connect(self) -> None:
        """Wait until the curtain node is on every topic."""
        if not self._spin_until(lambda: not self._unheard(), _DISCOVERY_SECONDS):
            raise PlayError(
                f"no curtain node on {', '.join(self._unheard())} after {_DISCOVERY_SECONDS:g} s; "
                "start one, add --start-node, or give its namespace with --ros-args -r __ns:=/NAME"
            )
        self._spin_until(lambda: False, _SETTLE_SECONDS)

    def play(self, step: Step) -> str:
        """Play one step. Return how the answer differs from the expected one, or ""."""
        if step.note:
            self._console.heading(step.note)
        if step.readings:
            self._console.readings(step.readings)
            self._resident.change(step.readings)
        if step.wait:
            self._console.waiting(step.wait)
        self.wait(max(step.wait, _BEAT_SECONDS))
        if not step.say:
            return ""
        outcome = self._ask(step)
        if step.expect is None or step.expect is outcome:
            return ""
        return f'{step.place}: expected "{step.expect.value}", but got "{outcome.value}"'

    def wait(self, seconds: float) -> None:
        """Let time pass on the ROS clock, showing what the node publishes meanwhile."""
        before = self._clock.now().nanoseconds
        while seconds > 0:
            self._spin()
            if not self._listener.heard.decisions or self._listener.heard.answered():
                self._console.heard(self._listener.take())
            now = self._clock.now().nanoseconds
            if before:  # Simulated time reads 0 until its first tick, and goes back at a reset.
                seconds -= max(0, now - before) / 1e9
            before = now

    def _ask(self, step: Step) -> Outcome:
        self._console.heard(self._listener.take())
        self._console.said(step.say)
        self._resident.say(step.say)
        limit = _SILENCE_SECONDS if step.expect in (None, Outcome.NOTHING) else _ANSWER_SECONDS
        if self._spin_until(lambda: bool(self._listener.heard.decisions), limit):
            self._spin_until(self._listener.heard.answered, _SILENCE_SECONDS)  # A repeated alert may be held back.
        else:
            self._console.silence()
        heard = self._listener.take()
        self._console.heard(heard)
        return heard.outcome()

    def _unheard(self) -> list[str]:
        return self._resident.unheard() + self._listener.unheard()

    def _spin_until(self, done: Callable[[], bool], seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        while not done() and time.monotonic() < deadline:
            self._spin()
        return done()

    def _spin(self) -> None:
        self._executor.spin_once(timeout_sec=_SPIN_SECONDS)
        if failure := self._failure():
            raise PlayError(failure)
