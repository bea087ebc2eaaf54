"""Reads and controls a running Gazebo Classic with its own `gz` tool. No ROS message has a part in it."""

import ast
import re
import subprocess
import threading
from contextlib import contextmanager

import numpy as np

from fuzzy_sleec_tools.gazebo.simulators import classic_runner

TIMEOUT = 120.0
_TOPICS = "/gazebo/care_room"
_JOINT = re.compile(r'name: "curtains::curtain_(?:left|right)"\s+id: \d+\s+angle: (\S+)')
_PANEL = re.compile(r'name: "curtains::(?:left|right)_panel" id: \d+ position \{ x: (\S+)')
_TIME = re.compile(r"time \{ sec: (\d+) nsec: (\d+)")
_IMAGE = re.compile(r'width: (\d+) height: (\d+) .*? data: (".*")')


class Classic:
    """The simulator that runs in a folder. Once it is watched, `time` and `widths` follow its stream of poses."""

    def __init__(self, folder):
        self.folder = folder
        self.time = 0.0
        # The distance between the panels' centres, at each report.
        self.widths = []

    def gz(self, *args):
        """Run `gz`, and return the finished process."""
        command = [*classic_runner(), "gz", *map(str, args)]
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=TIMEOUT, check=False)

    def joints(self):
        """Return the positions of the left and the right curtain."""
        return [float(angle) for angle in _JOINT.findall(self.gz("model", "-m", "curtains", "-i").stdout)]

    def frame(self):
        """Return what the camera sees now, as rows of RGB pixels."""
        with self._echo("camera/mount/camera/image") as lines:
            watchdog = threading.Timer(TIMEOUT, lines.terminate)
            watchdog.start()
            # The first frames may have been drawn before the scene caught up.
            last = [lines.stdout.readline() for _ in range(3)][-1]
            watchdog.cancel()
        match = _IMAGE.search(last)
        assert match, "the camera gave no frame; without a display it needs Xvfb (apt install xvfb)"
        return np.frombuffer(ast.literal_eval("b" + match[3]), np.uint8).reshape(int(match[2]), int(match[1]), 3)

    @contextmanager
    def watched(self):
        with self._echo("pose/info") as lines:
            reader = threading.Thread(target=self._follow, args=[lines.stdout], daemon=True)
            reader.start()
            try:
                yield
            finally:
                lines.terminate()
                reader.join(TIMEOUT)

    def _follow(self, lines):
        for line in lines:
            if time := _TIME.match(line):
                self.time = int(time[1]) + int(time[2]) / 1e9
            if len(panels := _PANEL.findall(line)) == 2:
                self.widths.append(abs(float(panels[0]) - float(panels[1])))

    @contextmanager
    def _echo(self, topic):
        command = [*classic_runner(), "stdbuf", "-oL", "gz", "topic", "--unformatted", "--echo", f"{_TOPICS}/{topic}"]
        with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, text=True) as process:
            try:
                yield process
            finally:
                process.kill()
