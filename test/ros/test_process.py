"""How the node starts, idles and stops."""

import re
import signal
import time
from pathlib import Path

import pytest
from harness import ROOT, param_args, run


def failed_start(params):
    result = run("curtain_node", "--ros-args", *param_args(params))
    assert result.returncode == 1, result.stderr
    assert "goroutine" not in result.stderr
    return result.stderr


def test_a_bad_rule_file_stops_the_start(tmp_path):
    text = (ROOT / "config" / "curtains.sleec").read_text().replace("IF dressed THEN Open", "IF dresed THEN Open")
    line = text.count("\n", 0, text.rindex("dresed")) + 1
    rules = tmp_path / "rules.sleec"
    rules.write_text(text)
    assert re.search(rf"{rules}:{line}:.*did you mean \W?dressed", failed_start({"rules": rules}), re.S | re.I)


def test_a_misspelt_profile_key_stops_the_start(tmp_path):
    profile = tmp_path / "ada.yaml"
    profile.write_text("format: 1\ndressing:\n  treshold: 1.0\n")
    assert re.search(rf"{profile}:3:.*did you mean \W?threshold", failed_start({"profile": profile}), re.I)


@pytest.mark.parametrize(
    ("params", "words"),
    [
        ({"age": "old"}, ["age", "number"]),
        ({"age": -3}, ["age", "0 to 125"]),
        ({"clothing.max_age": 0}, ["clothing.max_age", "number"]),
        ({"clothing.maxage": 9}, ["clothing.maxage", "clothing.max_age"]),
        ({"heart_rate.reliability": "sure"}, ["heart_rate.reliability", "best_effort"]),
        ({"language": "xx"}, ["xx", "en", "it"]),
        ({"profile": "restin"}, ["restin", "resting"]),
        ({"rules": "absent.sleec"}, ["absent.sleec", "check the path"]),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
def test_a_bad_parameter_stops_the_start_and_names_the_fix(params, words):
    error = failed_start(params)
    for word in words:
        assert re.search(rf"\b{word}\b", error), error


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM], ids=lambda how: how.name)
def test_a_signal_is_a_clean_exit(room, how):
    assert room.curtains.stop(how) == 0, room.curtains.log()


def wakeups(pid):
    """Count the times that the node's threads have left a processor, apart from those of DDS."""
    count = 0
    for thread in Path(f"/proc/{pid}/task").iterdir():
        status = (thread / "status").read_text()
        if not re.match(r"Name:\s+dds", status):
            count += sum(map(int, re.findall(r"ctxt_switches:\s+(\d+)", status)))
    return count


def test_an_idle_node_blocks(room):
    """The node wakes once a second, for /diagnostics. A loop that also polls never has such a quiet spell."""
    pid = room.curtains.process.pid
    count, since = None, 0.0

    def quiet():
        nonlocal count, since
        if (now := wakeups(pid)) != count:
            count, since = now, time.monotonic()
        return time.monotonic() - since > 0.9

    room.wait_for(quiet, "0.9 s in which no thread of the node wakes")
    assert count > 0, "the kernel must count context switches for this test to see anything"
    assert room.ask().decision.speech
