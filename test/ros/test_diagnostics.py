"""What the node says of its own health."""

from diagnostic_msgs.msg import DiagnosticStatus
from harness import readings
from robot import Diagnostics
from std_msgs.msg import Float32


def test_each_part_is_reported(room):
    diagnostics = Diagnostics(room)
    room.sense(room.stamp(-20), heart_rate=70)
    decision = room.ask().decision

    level, values = diagnostics.wait_for("heart_rate", "ok")
    assert (level, values["state"]) == (DiagnosticStatus.OK, "ok")
    assert values["topic"] == f"{room.namespace}/vitals/heart_rate"
    assert readings(decision)["heart_rate"].age - 0.1 <= float(values["age"]) < 60
    assert diagnostics.wait_for("temperature", "missing")[0] == DiagnosticStatus.WARN
    assert diagnostics.wait_for("rules", "ok")[1]["rules_hash"] == decision.rules_hash
    assert diagnostics.wait_for("audit_log", "ok")[1]["path"].startswith(str(room.curtains.ros_home))


def test_a_silent_input_gets_its_likely_cause(room):
    diagnostics = Diagnostics(room)
    room.node.destroy_publisher(room.sensors["heart_rate"])
    assert diagnostics.wait_for("heart_rate", "no publisher")[0] == DiagnosticStatus.ERROR

    room.node.create_publisher(Float32, "vitals/heart_rate", 1)
    diagnostics.wait_for("heart_rate", "another type, std_msgs/msg/Float32")


def test_incompatible_qos_is_named(room):
    diagnostics = Diagnostics(room)
    room.node.destroy_publisher(room.voice)
    room.node.create_publisher(room.voice.msg_type, "speech/transcript", room.sensors["temperature"].qos_profile)
    assert diagnostics.wait_for("transcript", "incompatible QoS")[0] == DiagnosticStatus.ERROR
