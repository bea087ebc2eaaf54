"""The wall clock steps under a running node, while this machine's clock is left alone.

Go reads the time without the C library, so the node is built again, on a standard library whose
wall time is offset by the number in a file. None of the project's own code is replaced.
"""

import json
import subprocess
from collections import Counter
from pathlib import Path

import pytest
from fuzzy_sleec.msg import Decision
from harness import CALM, DRESSED, ROOT
from robot import audit_lines
from stress import SOAK, seconds, states

from fuzzy_sleec_tools import node_process

pytestmark = pytest.mark.skipif(not SOAK, reason="it compiles Go's standard library: run `make soak`")

NOW = "func Now() Time {\n\tsec, nsec, mono := runtimeNow()\n"
OFFSET = """package time

import "syscall"

func wallOffset() int64 {
	path, _ := syscall.Getenv("WALL_OFFSET_FILE")
	text, _ := readFile(path)
	offset, _ := atoi(text)
	return int64(offset)
}
"""


@pytest.fixture(scope="module")
def steppable_node(tmp_path_factory):
    folder = tmp_path_factory.mktemp("steppable")
    package = Path(subprocess.check_output(["go", "list", "-f", "{{.Dir}}", "time"], cwd=ROOT, text=True).strip())
    source = (package / "time.go").read_text()
    assert NOW in source, "this Go's time.Now has changed: adapt NOW to it"
    files = {"time.go": source.replace(NOW, NOW + "\tsec += wallOffset()\n"), "offset.go": OFFSET}
    for name, text in files.items():
        (folder / name).write_text(text)
    overlay = folder / "overlay.json"
    overlay.write_text(json.dumps({"Replace": {str(package / name): str(folder / name) for name in files}}))
    build = ["go", "build", "-buildvcs=false", "-tags=ros,netgo,osusergo", "-overlay", overlay, "-o", folder]
    built = subprocess.run([*build, "./cmd/curtain_node"], cwd=ROOT, capture_output=True, text=True, check=False)
    if "GOMODCACHE" in built.stderr:
        pytest.skip("Go cannot overlay a toolchain that it fetched itself: install the release that go.mod names")
    assert built.returncode == 0, built.stderr
    return folder / "curtain_node"


@pytest.fixture
def step(steppable_node, tmp_path, monkeypatch):
    """Return a function that sets the node's clock some seconds from the true time."""
    monkeypatch.setenv("WALL_OFFSET_FILE", str(tmp_path / "offset"))
    monkeypatch.setattr(node_process, "installed", lambda _: steppable_node)

    def set_offset(offset):
        (tmp_path / "next").write_text(str(offset))
        (tmp_path / "next").replace(tmp_path / "offset")

    return set_offset


@pytest.mark.parametrize(
    ("offset", "held", "unstepped"),
    [(7200, "stale", "stale"), (-7200, "missing", "future"), (-20, "missing", "future")],
)
def test_a_step_opens_nothing_until_the_sensors_agree_with_the_new_time(step, start_room, offset, held, unstepped):
    room = start_room({"clothing.max_age": 60})

    def asked(stamp=None):
        if stamp:
            room.sense(stamp, clothing=DRESSED, **CALM)
        decision = room.ask().decision
        assert (decision.action == Decision.OPEN) == (states(decision) == {"ok"})
        return decision

    assert states(asked(room.stamp())) == {"ok"}
    step(offset)
    after = asked()
    assert seconds(after.header.stamp) == pytest.approx(seconds(room.stamp(offset)), abs=10)
    assert states(after) == {held}
    assert states(asked(room.stamp())) == {unstepped}
    assert states(asked(room.stamp(offset))) == {"ok"}
    step(0)
    assert states(asked(room.stamp())) == {"ok"}
    # Each of the four sensors was out of step once, and the vitals were missing for one episode.
    notes = Counter(line["kind"] for line in audit_lines(room) if line["entry"] == "note")
    assert notes == {"time_went_back": 1, "bad_reading": 4, "vitals_missing": 1}
