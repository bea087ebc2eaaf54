"""SIGHUP reloads the rules and the profile."""

import signal

from fuzzy_sleec.msg import Decision
from harness import CALM, ROOT
from robot import Diagnostics, audit_lines

SHIPPED = (ROOT / "config/curtains.sleec").read_text()


def hang_up(room, expected):
    seen = room.curtains.log().count(expected)
    room.curtains.process.send_signal(signal.SIGHUP)
    room.wait_for(lambda: room.curtains.log().count(expected) > seen, expected)


def test_new_files_take_effect_keep_the_readings_and_are_recorded(start_room, tmp_path):
    rules, profile = tmp_path / "room.sleec", tmp_path / "resident.yaml"
    rules.write_text(SHIPPED)
    profile.write_text("base: resting\n")
    room = start_room({"rules": rules, "profile": profile, "clothing.max_age": 600})
    room.sense(clothing=["shirt"], **CALM)
    assert room.ask().decision.action == Decision.REFUSE

    profile.write_text("dressing: {threshold: 0.4}\n")
    hang_up(room, "reloaded")
    assert room.ask().decision.action == Decision.OPEN

    rules.write_text(SHIPPED.replace("IF dressed THEN OpenCurtains", "IF dressed THEN Refuse"))
    hang_up(room, "reloaded")
    decision = room.ask().decision
    assert decision.action == Decision.REFUSE
    reloads = [line for line in audit_lines(room) if line["entry"] == "reload"]
    assert [line["rules_hash"] == decision.rules_hash for line in reloads] == [False, True]


def test_a_bad_file_leaves_both_old_ones_in_force(start_room, tmp_path):
    rules, profile = tmp_path / "room.sleec", tmp_path / "resident.yaml"
    rules.write_text(SHIPPED)
    profile.write_text("base: resting\n")
    room = start_room({"rules": rules, "profile": profile})
    before = room.ask().decision

    rules.write_text(SHIPPED.replace("THEN Refuse", "THEN OpenCurtains"))
    profile.write_text("dressing:\n  treshold: 0.4\n")
    hang_up(room, "cannot reload")
    answer = room.ask()
    assert (answer.decision.rules_hash, answer.decision.action) == (before.rules_hash, Decision.REFUSE)
    assert answer.alerts[0].kind == "reload_failed"
    assert f"{profile}:2" in answer.alerts[0].text
    assert any("treshold" in str(line) for line in audit_lines(room))
    Diagnostics(room).wait_for("rules", "the last reload failed")
