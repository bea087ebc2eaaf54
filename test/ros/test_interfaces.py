"""The node as the rest of a ROS 2 system sees it: names, parameters and quality of service."""

import pytest
from fuzzy_sleec.msg import CurtainCommand, Decision
from harness import CALM, DRESSED, ILL, SENSORS, UNDRESSED, readings
from rclpy.qos import DurabilityPolicy, ReliabilityPolicy

from fuzzy_sleec_tools.listener import Listener

INPUTS = [*(topic for _, topic, _ in SENSORS.values()), "speech/transcript"]
OUTPUTS = ["curtains/command", "speech/say", "curtains/decision", "carer/alert"]


def qos_of_node(room, topic):
    """Return how the curtain node reads or writes a topic."""
    lookup = room.node.get_subscriptions_info_by_topic if topic in INPUTS else room.node.get_publishers_info_by_topic
    room.wait_for(lambda: lookup(f"{room.namespace}/{topic}"), f"{topic} in the graph")
    (endpoint,) = lookup(f"{room.namespace}/{topic}")
    return endpoint.qos_profile


def test_two_namespaces_are_two_rooms(start_room):
    first, second = start_room(), start_room()
    first.sense(clothing=DRESSED, **CALM)
    assert first.ask().actions == [CurtainCommand.OPEN]
    assert second.flush().empty
    assert second.ask().decision.dressed == Decision.UNKNOWN


@pytest.mark.parametrize(("args", "name"), [([], "curtain_node"), (["-r", "__node:=east_window"], "east_window")])
def test_node_name(start_room, args, name):
    room = start_room(args=args)
    room.wait_for(lambda: (name, room.namespace) in room.node.get_node_names_and_namespaces(), f"a node named {name}")


def test_every_topic_can_be_remapped(start_room):
    room = start_room(remaps={topic: f"elsewhere/{topic}" for topic in INPUTS + OUTPUTS})
    room.sense(clothing=UNDRESSED, **ILL)
    answer = room.ask()
    assert (answer.actions, answer.alert_kinds) == ([CurtainCommand.OPEN], ["distress"])
    assert {reading.state for reading in answer.decision.readings} == {"ok"}
    for topic in INPUTS + OUTPUTS:
        assert f"{room.namespace}/elsewhere/{topic}" in room.curtains.log(), "the log says what each name resolves to"


@pytest.mark.parametrize(("age", "max_age"), [("67", "600"), ("67.0", "600.0")])
def test_a_number_may_be_an_integer_or_a_double(start_room, age, max_age):
    room = start_room({"age": age, "clothing.max_age": max_age})
    room.sense(stamp=room.stamp(-300), clothing=DRESSED)
    decision = room.ask().decision
    assert (readings(decision)["age"].value, decision.dressed) == (67, Decision.YES)


def test_the_age_is_unknown_until_given(start_room):
    assert readings(start_room({"age": None}).ask().decision)["age"].state == "missing"


def test_quality_of_service(room):
    profiles = {topic: qos_of_node(room, topic) for topic in INPUTS + OUTPUTS}
    reliable = [topic for topic, qos in profiles.items() if qos.reliability == ReliabilityPolicy.RELIABLE]
    assert reliable == ["speech/transcript", *OUTPUTS]
    assert {qos.durability for qos in profiles.values()} == {DurabilityPolicy.VOLATILE}


def test_an_actuator_that_starts_late_gets_no_old_command(room):
    room.sense(clothing=DRESSED, **CALM)
    assert room.ask().actions == [CurtainCommand.OPEN]

    late = Listener(room.node)
    room.wait_for(lambda: room.flush() and late.heard.commands, "a command at the late actuator")
    assert CurtainCommand.OPEN not in [command.action for command in late.heard.commands]


@pytest.mark.parametrize(
    ("published", "read"),
    [
        (ReliabilityPolicy.BEST_EFFORT, ReliabilityPolicy.BEST_EFFORT),
        (ReliabilityPolicy.RELIABLE, ReliabilityPolicy.BEST_EFFORT),
        (ReliabilityPolicy.RELIABLE, ReliabilityPolicy.RELIABLE),
    ],
    ids=lambda policy: policy.name.lower(),
)
def test_sensors_are_heard_at_either_reliability(start_room, published, read):
    room = start_room({f"{sensor}.reliability": read.name.lower() for sensor in SENSORS}, reliability=published)
    room.sense(clothing=DRESSED, **CALM)
    assert {reading.state for reading in room.ask().decision.readings} == {"ok"}
    assert qos_of_node(room, "vitals/heart_rate").reliability == read
