"""A bag that is played to the live node gets the decisions that sleec replay gives."""

import json
import os
import subprocess

import pytest
from harness import ROOT, SENSORS, or_none, run
from rclpy.serialization import deserialize_message
from rosgraph_msgs.msg import Clock

ACTIONS = ["refuse", "open", "close"]
ANSWERS = [None, False, True]
STORY = ["refuse", "open", "refuse", "open", "close", "refuse", "refuse"]


def rosbags(*args):
    if not os.environ.get("PEER_PYTHON"):
        pytest.skip("set PEER_PYTHON to the absolute path of a Python that has rosbags")
    command = [os.environ["PEER_PYTHON"], "-E", ROOT / "test/peer/rosbags_bags.py", *args]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def play(room, bag):
    """Publish a bag's own bytes, and return the node's decisions."""
    sensors = {f"/{topic}": name for name, (_, topic, _) in SENSORS.items()}
    clock = room.node.create_publisher(Clock, "/clock", 10)
    decisions = []
    for line in rosbags("dump", bag).splitlines():
        message = json.loads(line)
        data = bytes.fromhex(message["data"])
        if message["topic"] == "/clock":
            room.wait_for(lambda tick=data: keeps_time(room, clock, tick), "the node to take the time")
        elif message["topic"] == "/speech/transcript":
            decisions += room.ask(data).decisions
        else:
            room.sense_bytes(sensors[message["topic"]], data)
            room.flush()
    return decisions


def keeps_time(room, clock, tick):
    """Publish a time, and say whether the node now stamps its decisions with it."""
    clock.publish(tick)
    return room.ask("Close the curtains").decision.header.stamp == deserialize_message(tick, Clock).clock


@pytest.mark.parametrize("storage", ["sqlite3", "mcap"])
def test_a_bag_played_live_gets_the_decisions_of_its_replay(start_room, tmp_path, storage):
    bag = tmp_path / "bag"
    rosbags("write", bag, storage, "--simulated", "--rounds", "2")
    replay = run("sleec", "replay", str(bag), "--age", "80", "--json")
    assert (replay.returncode, replay.stderr) == (0, "")
    replayed = [json.loads(line) for line in replay.stdout.splitlines()]
    assert [line["action"] for line in replayed] == 2 * STORY

    live = play(start_room({"use_sim_time": "true"}), bag)

    assert len(live) == len(replayed)
    for decision, line in zip(live, replayed, strict=True):
        heard = {
            "action": ACTIONS[decision.action],
            "dressed": ANSWERS[decision.dressed],
            "highly_distressed": ANSWERS[decision.highly_distressed],
            **{key: getattr(decision, key) for key in ("rule", "reason", "speech", "alert", "profile_hash")},
            **{key: or_none(getattr(decision, key)) for key in ("dressing_score", "distress_min", "distress_max")},
        }
        assert heard == {key: line[key] for key in heard}
