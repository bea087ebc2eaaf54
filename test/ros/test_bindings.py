"""Boolean and scale measures, and Bool and String events, on the live node."""

from fuzzy_sleec.msg import RuleStep
from harness import ROOT
from robot import SimClock, collector, publisher
from std_msgs.msg import Bool, Empty, String

RULES = """
EVENT Button, Note, Wake, Rest, Visit
MEASURE asleep: boolean
MEASURE pain: scale(low, high)
RULE Sleep WHEN Button IF asleep THEN Rest ELSE Wake WHEN UNKNOWN THEN NOTHING
RULE Pain WHEN Note IF pain = high THEN Visit WITHIN 1 minute ELSE NOTHING WHEN UNKNOWN THEN NOTHING
"""


def test_bound_topics_drive_the_rules_and_a_dropped_deadline_is_told(start_room, tmp_path):
    rules = tmp_path / "rules.sleec"
    rules.write_text((ROOT / "config/curtains.sleec").read_text() + RULES)
    room = start_room(
        {
            "use_sim_time": "true",
            "rules": str(rules),
            "events.Button.topic": "button",
            "events.Button.type": "std_msgs/msg/Bool",
            "events.Note.topic": "note",
            "events.Note.type": "std_msgs/msg/String",
            "measures.asleep.topic": "asleep",
            "measures.pain.topic": "pain",
        }
    )
    clock, steps = SimClock(room), collector(room, RuleStep, "rules/steps")
    button, asleep = (publisher(room, Bool, topic) for topic in ("button", "asleep"))
    note, pain = (publisher(room, String, topic) for topic in ("note", "pain"))
    clock.set(1000)

    asleep.publish(Bool(data=True))
    pain.publish(String(data="High"))
    room.flush()
    button.publish(Bool(data=False))
    button.publish(Bool(data=True))
    room.wait_for(lambda: steps, "the first step")
    note.publish(String(data="from the nurse"))
    room.wait_for(lambda: len(steps) >= 2, "the second step")
    assert [(s.rule, s.kind, s.event) for s in steps] == [("Sleep", "issued", "Rest"), ("Pain", "issued", "Visit")]

    clock.set(900)
    assert room.flush().alert_kinds == ["rule_fault"]


def test_a_call_bell_alerts_the_carer(start_room, tmp_path):
    rules = tmp_path / "rules.sleec"
    bell_rule = "EVENT HelpRequest, Light RULE See WHEN HelpRequest THEN Light"
    rules.write_text((ROOT / "config/curtains.sleec").read_text() + bell_rule)
    room = start_room({"rules": str(rules), "events.HelpRequest.topic": "bell"})
    steps = collector(room, RuleStep, "rules/steps")
    publisher(room, Empty, "bell").publish(Empty())
    room.wait_for(lambda: steps, "the rule's step")
    assert room.flush().alert_kinds == ["help"]
