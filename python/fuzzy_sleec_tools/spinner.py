"""Runs a ROS node's callbacks while waiting for something."""

import time
from collections.abc import Callable

from rclpy.executors import SingleThreadedExecutor
from rclpy.node import Node

# Limits on another process run on the wall clock, so that they hold in a paused simulation.
DISCOVERY_SECONDS = 30.0
# Our side of a match can complete before the other side does.
_SETTLE_SECONDS = 1.0
_SPIN_SECONDS = 0.05


class Spinner:
    """The one executor of a node. `check` runs after each spin, and may raise to end a wait."""

    def __init__(self, node: Node, check: Callable[[], object] = lambda: None) -> None:
        self.node = node
        self._check = check
        self._executor = SingleThreadedExecutor(context=node.context)
        self._executor.add_node(node)

    def once(self, seconds: float = _SPIN_SECONDS) -> None:
        """Run one callback, waiting a short while for one to be due."""
        self._executor.spin_once(timeout_sec=seconds)
        self._check()

    def until(self, done: Callable[[], object], seconds: float) -> bool:
        """Spin until `done` or for some seconds of the wall clock, and tell whether it was done."""
        deadline = time.monotonic() + seconds
        while not done():
            if time.monotonic() >= deadline:
                return False
            self.once()
        return True

    def settle(self, seconds: float = _SETTLE_SECONDS) -> None:
        """Give another process time to take in what was just announced or published."""
        self.until(lambda: False, seconds)
