"""The node under more traffic than a room should ever make."""

import re
import signal
import statistics
import time
from collections import Counter
from pathlib import Path

from diagnostic_msgs.msg import DiagnosticArray, DiagnosticStatus
from fuzzy_sleec.msg import Decision
from harness import CALM, DRESSED, ILL, OPEN, UNDRESSED, message, readings
from rclpy.serialization import serialize_message
from robot import Diagnostics, audit_lines, collector
from stress import SOAK, decide, decide_until, during, figure, peer, request, size, states, verify

MIB = 2**20
# A loaded machine must not turn these tests into ones about staleness.
PATIENT = {"clothing.max_age": 3600, "heart_rate.max_age": 3600}


def own_memory(room):
    """Return the node's resident MiB, without the libraries and the shared memory that others map too."""
    status = Path(f"/proc/{room.curtains.process.pid}/status").read_text()
    return int(re.search(r"RssAnon:\s+(\d+) kB", status)[1]) / 1024


def burst(room, pulse, clothing):
    """Serialise 100 readings. Each sensor's 25 fit in the node's queue, and only its last three are true."""
    wrong = {**ILL, "blood_pressure": 200, "clothing": DRESSED if clothing == UNDRESSED else UNDRESSED}
    true = {**CALM, "heart_rate": pulse, "clothing": clothing}
    return [
        (room.sensors[sensor], serialize_message(message(sensor, value)))
        for values in [wrong] * 22 + [true] * 3
        for sensor, value in values.items()
    ]


def test_each_request_in_a_stream_of_readings_is_answered_once_in_flat_memory(start_room, tmp_path):
    log, count = tmp_path / "audit.jsonl", size(400, 10_000)
    room = start_room({**PATIENT, "audit_log": log})
    cases = [(70, DRESSED, Decision.OPEN), (71, UNDRESSED, Decision.REFUSE), (72, UNDRESSED, Decision.REFUSE)]
    bursts = [burst(room, pulse, clothing) for pulse, clothing, _ in cases]
    room.flush()
    before, start, memory = verify(log)["last_seq"], time.monotonic(), []

    for i in range(count):
        for publisher, data in bursts[i % 3]:
            publisher.publish(data)
        decision = decide(room)
        pulse, _, action = cases[i % 3]
        assert (readings(decision)["heart_rate"].value, decision.action) == (pulse, action), f"request {i}"
        assert room.listener.heard.decisions == [decision]
        room.listener.heard.decisions.clear()
        memory.append(own_memory(room))

    rate = 100 * count / (time.monotonic() - start)
    rest = room.flush()
    assert not rest.decisions
    assert (len(rest.speech), len(rest.commands)) == (count, len(range(0, count, 3)))
    assert verify(log)["last_seq"] - before == count + 1, "one line for each request, and one for the flush"
    early, late = max(memory[: count // 4]), max(memory)
    figure(f"{100 * count} readings at {rate:.0f} a second, {count} requests; {early:.1f} MiB, then {late:.1f} MiB")
    # The short run ends before the heap and the middleware's queues have reached their working size.
    assert late - early < size(8, 2)
    assert rate >= 1000 or not SOAK


def test_a_flood_of_requests_starves_no_reading_and_fills_neither_disk_nor_pager(start_room, tmp_path):
    log = tmp_path / "audit" / "audit.jsonl"
    room = start_room({**PATIENT, "audit_log": log, "audit.file_megabytes": 1, "audit.keep_files": 2})
    reports = collector(room, DiagnosticArray, "/diagnostics")
    start, alerts, output = time.monotonic(), Counter(), len(room.curtains.log())

    def follows(action, **values):
        def seen():
            room.sense(**values)
            heard = room.listener.take()
            alerts.update(alert.kind for alert in heard.alerts)
            return any(decision.action == action for decision in heard.decisions)

        room.wait_for(seen, f"the decisions to follow {values}")

    with peer(room, "flood", "requests"):
        follows(Decision.REFUSE)
        reports.clear()
        for _ in during(size(0, 90)):
            follows(Decision.OPEN, clothing=UNDRESSED, **ILL)
            follows(Decision.REFUSE, clothing=UNDRESSED, **CALM)
        room.wait_for(lambda: reports, "diagnostics during the flood")
        room.wait_for(
            lambda: any(p.suffix[1:].isdigit() and int(p.suffix[1:]) > 2 for p in log.parent.iterdir()), "rotation"
        )

    assert room.curtains.stop() == 0
    elapsed, decided = time.monotonic() - start, verify(log)["last_seq"]
    stored = sum(path.stat().st_size for path in log.parent.iterdir())
    printed = room.curtains.log()[output:]
    figure(
        f"{decided} decisions in {elapsed:.0f} s; {dict(alerts)}; log {stored / MIB:.1f} MiB; {len(printed)} B printed"
    )
    minutes = elapsed // 60 + 1
    assert alerts["distress"] >= 1
    assert max(alerts.values()) <= 4 + minutes
    assert stored < 2.1 * MIB
    assert len(printed) < 15_000 * (minutes + 1)


def test_a_flood_from_one_sensor_starves_nothing_and_pages_once(start_room):
    room = start_room(PATIENT)
    waits = []
    with peer(room, "flood", "pulse"):
        decide_until(room, lambda d: readings(d)["heart_rate"].state == "not_finite", "the flood to begin")
        for _ in during(size(1, 60)):
            for clothing, dressed in [(DRESSED, Decision.YES), (UNDRESSED, Decision.NO)]:
                start = time.monotonic()
                decide_until(room, lambda d, want=dressed: d.dressed == want, "the camera to count", clothing=clothing)
                waits.append(time.monotonic() - start)

    answer = room.flush()
    figure(f"{len(waits)} changes of clothes took {1e3 * statistics.median(waits):.0f} ms, at worst {max(waits):.2f} s")
    assert answer.alert_kinds.count("bad_reading") == 1
    assert len({decision.request for decision in answer.decisions}) == len(answer.decisions)
    assert [line["kind"] for line in audit_lines(room) if line["entry"] == "note"] == answer.alert_kinds
    assert room.curtains.log().count("bad_reading") == 1


def test_a_flooding_sensor_is_named_and_holds_up_no_request(start_room):
    room = start_room(PATIENT)
    diagnostics, waits = Diagnostics(room), []
    with peer(room, "flood", "pulse"):
        assert diagnostics.wait_for("heart_rate", "floods the node")[0] == DiagnosticStatus.WARN
        room.wait_for(lambda: room.voice.get_subscription_count() == 2, "the spare subscription")
        for _ in during(size(2, 60)):
            start, text = time.monotonic(), "Close the curtains" + request().removeprefix(OPEN)
            room.say(text)
            room.wait_for(lambda text=text: room.listener.heard.decisions[-1:] and last_request(room) == text, text)
            waits.append(time.monotonic() - start)

    assert len(room.flush().decisions) == len(waits), "each request is answered once"
    figure(f"{len(waits)} requests took {1e3 * statistics.median(waits):.1f} ms, at worst {max(waits):.2f} s")
    assert max(waits) < 1 or not SOAK


def last_request(room):
    return room.listener.heard.decisions[-1].request


def test_a_listener_that_stops_reading_holds_up_no_other(start_room, tmp_path):
    """In each stop, more requests pass than the 1,024 answers that the node keeps for a slow listener.

    A stop stays well under 20 s. After that Fast DDS drops the listener, which then could hold up nobody.
    """
    room, printed = start_room(PATIENT), tmp_path / "listener.txt"
    room.sense(clothing=DRESSED, **CALM)

    def listens():
        printed.write_text("")
        asked = []

        def heard():
            asked.append(decide(room).request)
            return set(asked) & set(printed.read_text().splitlines())

        room.wait_for(heard, "the listener to hear a new decision")
        room.flush()

    def burst():
        start, asked = time.monotonic(), [request() for _ in range(50)]
        for text in asked:
            room.say(text)
        answer = room.flush()
        assert [decision.request for decision in answer.decisions] == asked
        assert len(answer.commands) == len(asked)
        return time.monotonic() - start

    waits = []
    with printed.open("a") as out, peer(room, "listen", stdout=out) as listener:
        listens()
        for _ in range(size(1, 17)):
            listener.send_signal(signal.SIGSTOP)
            waits += [burst() for _ in range(24)]
            listener.send_signal(signal.SIGCONT)
            listens()
    figure(f"{len(waits)} bursts of 50 took {statistics.median(waits):.2f} s, at worst {max(waits):.2f} s")


def test_no_room_decides_on_another_rooms_reading(start_room):
    """Every value names its room and round. One room in three has no sensors, and must never get a reading."""
    rooms = [start_room({**PATIENT, "age": 70 + i}) for i in range(size(4, 20))]
    rounds = size(5, 100)

    def vitals(i, turn):
        mark = i + turn / 128
        return {"heart_rate": 60 + mark, "blood_pressure": 115 + mark, "temperature": 36.5 + mark / 64}

    for turn in range(rounds):
        for i, room in enumerate(rooms):
            if i % 3 != 2:
                room.sense(clothing=[DRESSED, UNDRESSED][(i + turn) % 2], **vitals(i, turn))
        for i, room in enumerate(rooms):
            answer = room.ask()
            got = readings(answer.decision)
            assert got["age"].value == 70 + i
            if i % 3 == 2:
                assert states(answer.decision) == {"missing"}
            else:
                assert {name: got[name].value for name in CALM} == vitals(i, turn)
            assert len(answer.commands) == (i % 3 != 2 and (i + turn) % 2 == 0)
    figure(f"{len(rooms)} rooms, {rounds * len(rooms)} requests")
