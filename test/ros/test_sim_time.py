"""The node on simulated time: before the first /clock, with pauses, and with jumps."""

import pytest
from diagnostic_msgs.msg import DiagnosticStatus
from fuzzy_sleec.msg import Decision
from harness import CALM, DRESSED, readings
from robot import Diagnostics, SimClock, at


@pytest.fixture
def room(start_room):
    return start_room({"use_sim_time": "true"})


def test_no_reading_counts_before_the_first_clock(room):
    room.sense(at(0), clothing=DRESSED, **CALM)
    decision = room.ask().decision
    assert decision.action == Decision.REFUSE
    assert "no /clock has come" in decision.reason
    assert Diagnostics(room).wait_for("clock", "no publisher on /clock")[0] == DiagnosticStatus.ERROR

    SimClock(room).set(100)
    room.sense(at(100), clothing=DRESSED)
    assert room.ask().decision.action == Decision.OPEN


def test_a_pause_ages_no_reading(start_room):
    room = start_room({"use_sim_time": "true", "clothing.max_age": 0.5})
    SimClock(room).set(7)
    room.sense(at(7), clothing=DRESSED)
    diagnostics = Diagnostics(room)
    for _ in range(2):  # Two reports are a second of real time apart.
        diagnostics.wait_for("clothing", "ok")
    decision = room.ask().decision
    assert (decision.action, decision.header.stamp) == (Decision.OPEN, at(7))
    assert readings(decision)["clothing"].age == 0


def test_a_jump_forward_makes_readings_stale(room):
    clock = SimClock(room)
    clock.set(10)
    room.sense(at(0), clothing=DRESSED, **CALM)  # Unstamped, so they are dated on arrival.
    room.flush()
    clock.set(15)
    assert room.ask().decision.action == Decision.OPEN
    clock.set(15.001)
    states = {name: r.state for name, r in readings(room.ask().decision).items()}
    assert (states["clothing"], states["heart_rate"]) == ("stale", "ok")


def test_a_jump_back_forgets_readings_and_takes_new_ones(room):
    clock = SimClock(room)
    clock.set(500)
    room.sense(at(500), clothing=DRESSED, **CALM)
    assert room.ask().decision.action == Decision.OPEN

    clock.set(1)
    decision = room.ask().decision
    assert decision.action == Decision.REFUSE
    assert {r.state for r in decision.readings if r.input != "age"} == {"missing"}
    room.sense(at(1), clothing=DRESSED)
    assert room.ask().decision.action == Decision.OPEN


def test_wall_clock_stamps_on_simulated_time_name_the_mismatch(room):
    SimClock(room).set(3)
    room.sense(clothing=DRESSED)
    answer = room.ask()
    assert answer.decision.action == Decision.REFUSE
    assert "use_sim_time" in answer.alerts[0].text


def test_simulated_stamps_on_wall_time_name_the_mismatch(start_room):
    room = start_room()
    room.sense(at(3), clothing=DRESSED)
    answer = room.ask()
    assert answer.decision.action == Decision.REFUSE
    assert "stamped in simulated time" in answer.alerts[0].text
