"""Typed lines: what they mean, and their way through resident_console and the player to the real node."""

import re
import signal
import subprocess

import pytest
from fuzzy_sleec.msg import CurtainCommand
from harness import TIMEOUT, run

from fuzzy_sleec_tools import typed
from fuzzy_sleec_tools.node_process import installed
from fuzzy_sleec_tools.scenario import Pressure, Sensor


@pytest.mark.parametrize(
    ("line", "sensor", "reading"),
    [
        ("heart_rate: 134", Sensor.HEART_RATE, 134),
        ("\ufeff Heart rate\N{NO-BREAK SPACE}= 134\r\n", Sensor.HEART_RATE, 134),
        ("pulse 134", Sensor.HEART_RATE, 134),
        ("blood_pressure:98/60", Sensor.BLOOD_PRESSURE, Pressure(98, 60)),
        ("temperature: silent", Sensor.TEMPERATURE, None),
        ("wearing: [blouse, skirt]", Sensor.CLOTHING, ("blouse", "skirt")),
        ('wearing: ["blouse", "skirt"]', Sensor.CLOTHING, ("blouse", "skirt")),
        ("wearing: []", Sensor.CLOTHING, ()),
        ("wearing nothing", Sensor.CLOTHING, ()),
    ],
)
def test_a_line_with_a_sensors_key_is_a_reading(line, sensor, reading):
    step = typed.step(line)
    assert (step.readings, step.say) == ({sensor: reading}, "")


@pytest.mark.parametrize("sentence", ["Open the curtains", "Robot: open the curtains", "Pulses of light, at 7:30"])
def test_any_other_line_is_said(sentence):
    step = typed.step(sentence)
    assert (step.readings, step.say) == ({}, sentence)


def test_say_makes_a_sentence_of_anything():
    assert typed.step("say: Wearing this, I am cold").say == "Wearing this, I am cold"


@pytest.mark.parametrize(
    ("line", "fix"),
    [
        ("heartrate: 70", 'did you mean "heart_rate"?'),
        ("temperature: 39,4", "write it like 36.6"),
        ("wearing:", '"none" for nothing on'),
        ("Temperature is high, open the curtains", 'start with "say:"'),
    ],
)
def test_a_slip_gets_its_fix(line, fix):
    with pytest.raises(ValueError, match=re.escape(fix)):
        typed.step(line)


def test_typed_lines_reach_the_node_while_a_scenario_plays(room, tmp_path):
    scenario = tmp_path / "day.yaml"
    scenario.write_text("steps:\n  - {wearing: none, wait: 600}\n")
    namespace = ["--ros-args", "-r", f"__ns:={room.namespace}"]
    command = [installed("play_scenario"), "--interactive", scenario, *namespace]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as player:
        try:
            lines = b"Open the curtains\n\npulse: fast\ncaf\xe9\0\nwearing: dress\r\nOpen the curtains"
            console = [installed("resident_console"), *namespace]
            piped = subprocess.run(console, input=lines, capture_output=True, timeout=4 * TIMEOUT, check=True)
            given = run("resident_console", "Close the curtains", *namespace)
        finally:
            player.send_signal(signal.SIGINT)
    shown = piped.stdout.decode() + given.stdout
    assert re.findall(r"^  Curtains +(.*)", shown, re.M) == ["no command", "OPEN", "CLOSE"]
    assert '"fast" is not a number' in shown
    assert room.flush().actions == [CurtainCommand.OPEN, CurtainCommand.CLOSE]
    assert (given.returncode, player.returncode) == (0, 0)
