"""The fall example, beside the curtain norm, on the live node."""

import json

import pytest
from fuzzy_sleec.msg import Decision, RuleStep
from harness import CALM, DRESSED, ROOT, run
from robot import Recorder, SimClock, at, audit_lines, collector, publisher
from std_msgs.msg import Empty, Float64

PARAMS = ROOT / "examples/fall/params.yaml"


class FallRoom:
    def __init__(self, room):
        self.room = room
        self.clock = SimClock(room)
        self.impact = publisher(room, Float64, "fall/impact")
        self.events = {topic: publisher(room, Empty, topic) for topic in ("fall/detected", "phone/connected")}
        self.calls = collector(room, Empty, "phone/call")
        self._steps = collector(room, RuleStep, "rules/steps")

    def fall(self, impact):
        if impact is not None:
            self.impact.publish(Float64(data=impact))
        self.events["fall/detected"].publish(Empty())

    def steps(self, count):
        """Return all the steps, once there are this many."""
        self.room.wait_for(lambda: len(self._steps) >= count, f"{count} steps")
        return [(s.header.stamp.sec, s.rule, s.kind, s.event) for s in self._steps]


@pytest.fixture
def fall(start_room):
    made = FallRoom(start_room({"use_sim_time": "true"}, args=["--params-file", str(PARAMS)]))
    made.clock.set(1000)
    return made


# At 80, an impact of 2.5 g is 1/8 hard: 7/8 * 0.3 + 1/8 = 0.39, which is a light fall.
LIGHT_FALL = [
    (1000, "PrivacyAfterAFall", "forbidden", "OpenCurtains"),
    (1000, "HelpAfterAFall", "issued", "GetUp"),
    (1060, "Curtains", "clash", "OpenCurtains"),
    (1120, "HelpAfterAFall", "missed", "GetUp"),
    (1120, "HelpAfterAFall", "issued", "CallForHelp"),
    (1150, "HelpAfterAFall", "met", "CallForHelp"),
]


def test_a_light_fall_live_and_replayed(fall, tmp_path):
    room = fall.room
    recorder = Recorder(room)
    fall.clock.set(1000)
    fall.fall(2.5)
    fall.steps(2)

    fall.clock.set(1060)
    room.sense(at(1060), clothing=DRESSED, **CALM)
    answer = room.ask()
    assert (answer.decision.action, answer.actions, answer.alert_kinds) == (Decision.REFUSE, [], ["rule_clash"])
    assert "privacy after a fall" in answer.speech[0].data
    assert fall.calls == []

    fall.clock.set(1150)
    room.wait_for(lambda: fall.calls, "the call for help")
    fall.events["phone/connected"].publish(Empty())  # Exactly on the deadline.
    assert fall.steps(6) == LIGHT_FALL
    assert [line["event"] for line in audit_lines(room) if line["entry"] == "step"] == [s[3] for s in LIGHT_FALL]

    fall.clock.set(1601)
    room.sense(at(1601), clothing=DRESSED)
    answer = room.ask()
    assert (answer.decision.action, answer.alerts) == (Decision.OPEN, [])

    replay = run("sleec", "replay", recorder.save(tmp_path), "--params-file", str(PARAMS), "--json", "--steps")
    assert replay.returncode == 0, replay.stderr
    lines = [json.loads(line) for line in replay.stdout.splitlines()]
    logged = [line for line in audit_lines(room) if line["time"] >= "1970-01-01T00:16:40Z"]  # From 1000 s on.
    keys = ("time", "rule", "kind", "event", "text", "action", "reason", "speech")
    for part in ("event", "action"):
        replayed, live = ([[line.get(key) for key in keys] for line in of if part in line] for of in (lines, logged))
        assert replayed == live


@pytest.mark.parametrize("impact", [7.0, None], ids=["hard", "unknown"])
def test_help_that_does_not_come_alerts_the_carer(fall, impact):
    fall.fall(impact)
    fall.room.wait_for(lambda: fall.calls, "the call for help")
    fall.clock.set(1031)
    (alert,) = fall.room.flush().alerts
    assert alert.kind == "rule_alert"
    assert "HelpAfterAFall" in alert.text
    assert "set off by Fall, 30 seconds ago" in alert.text
    assert "CallForHelp was then due, and went unanswered" in alert.text
    assert ("impact 7" if impact else "impact reading is missing") in alert.text
    assert alert.text in [line.get("text") for line in audit_lines(fall.room)]


def test_a_deadline_passes_on_the_wall_clock_with_no_message(start_room, tmp_path):
    rules = tmp_path / "rules.sleec"
    rules.write_text(PARAMS.with_name("rules.sleec").read_text().replace("30 seconds", "0.1 seconds"))
    room = start_room(args=["--params-file", str(PARAMS), "-p", f"rules:={rules}"])
    publisher(room, Empty, "fall/detected").publish(Empty())
    alerts = room.listener.heard.alerts
    room.wait_for(lambda: len(alerts) == 2, "two alerts")
    assert [alert.kind for alert in alerts] == ["no_actuator", "rule_alert"]


def test_a_binding_that_the_rules_lack_stops_the_start():
    done = run("curtain_node", "--ros-args", "--params-file", str(PARAMS), "-p", "events.Fal.topic:=fall")
    assert done.returncode == 1
    assert 'events.Fal: the rules take no Fal from a topic; did you mean "Fall"?' in done.stderr
