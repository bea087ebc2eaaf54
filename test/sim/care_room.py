"""Starts what gazebo.launch.py starts, and acts as the person at resident_console.

Each wait is for a condition, and fails with the programs' output when it times out.
"""

import os
import signal
import subprocess
from contextlib import ExitStack, contextmanager

import pytest
from classic import TIMEOUT, Classic

from fuzzy_sleec_tools import process
from fuzzy_sleec_tools.gazebo.programs import Options, prepare
from fuzzy_sleec_tools.listener import Listener
from fuzzy_sleec_tools.resident_console import Typist
from fuzzy_sleec_tools.spinner import Spinner

SHUT, OPEN = [0.0, 0.0], [0.75, 0.75]
TOLERANCE = 0.02
# The first start also compiles the plugin.
_START_SECONDS = 600.0
_STOP_SECONDS = 20.0


@contextmanager
def started(scenario, folder):
    """Run a scenario in Gazebo Classic, in an empty folder, and yield the CareRoom once the scenario has ended."""
    if not os.environ.get("FUZZY_SLEEC_ISOLATED"):
        raise pytest.UsageError("this publishes curtain commands; run it isolated: make test-sim")
    os.environ.pop("DISPLAY", None)
    os.environ.pop("GAZEBO_MASTER_URI", None)
    os.environ.update(ROS_HOME=str(folder / "ros"), GAZEBO_LOG_PATH=str(folder / "gazebo"))
    with ExitStack() as stack:
        room = CareRoom(process.join_ros(stack, "care_room", []), folder)
        for program in prepare(Options(gui="false", scenario=scenario, simulator="classic"), folder):
            stack.callback(_stop, room.start(program))
        room.wait_for((folder / "gazebo.sock").exists, "Gazebo to start", _START_SECONDS)
        stack.enter_context(room.gazebo.watched())
        room.wait_for(lambda: "To speak" in room.output("resident"), "the scenario to end", _START_SECONDS)
        room.typist.connect()
        yield room


def _stop(child):
    child.send_signal(signal.SIGINT)
    try:
        child.wait(_STOP_SECONDS)
    except subprocess.TimeoutExpired:
        child.kill()
        child.wait()


class CareRoom:
    """A running simulation."""

    def __init__(self, node, folder):
        self.gazebo = Classic(folder)
        self.listener = Listener(node)
        self.node = node
        self._spinner = Spinner(node, self._check_programs)
        self.typist = Typist(self._spinner, print)
        self._folder = folder
        self._children = {}

    def start(self, program):
        with (self._folder / f"{program.name}.log").open("wb") as log:
            # However the tests end, the program ends with them.
            command = ["setpriv", "--pdeathsig", "TERM", *program.command]
            child = subprocess.Popen(command, cwd=program.folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        self._children[program.name] = child
        return child

    def output(self, name):
        return (self._folder / f"{name}.log").read_text(errors="replace")

    def type(self, *lines):
        for line in lines:
            self.typist.type(line)

    def ask(self, sentence):
        """Say a sentence, and return all that the node published for it."""
        self.listener.take()
        self.type(sentence)
        self.wait_for(self.listener.heard.answered, f"an answer to {sentence!r}")
        return self.listener.take()

    def wait_for_joints(self, positions):
        self.wait_for(lambda: self.gazebo.joints() == pytest.approx(positions, abs=TOLERANCE), f"joints at {positions}")

    def let_pass(self, seconds):
        """Wait for the simulator's own clock."""
        until = self.gazebo.time + seconds
        self.wait_for(lambda: self.gazebo.time >= until, f"{seconds} s of simulated time")

    def wait_for(self, condition, what, seconds=TIMEOUT):
        if not self._spinner.until(condition, seconds):
            self._fail(f"timed out waiting for {what}")

    def _check_programs(self):
        for name, child in self._children.items():
            if child.poll() is not None:
                self._fail(f"{name} ended with status {child.returncode}")

    def _fail(self, why):
        pytest.fail("\n".join([why, *(f"--- {name}\n{self.output(name)[-3000:]}" for name in self._children)]))
