"""Write and read bags of the node's topics with rosbags, for the tests of sleec replay.

write BAG STORAGE [options]  writes rounds of one story, whose decisions test/replay lists
dump BAG                     prints each message as JSON, with its bytes in hexadecimal
time BAG                     reads and decodes each message, and prints their number and the CPU seconds
"""

import argparse
import json
import shutil
import sqlite3
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from rosbags.rosbag2 import CompressionFormat, CompressionMode, Reader, StoragePlugin, Writer
from rosbags.typesys import Stores, get_types_from_msg, get_typestore

SECOND = 10**9
EPOCH = 1_770_000_000 * SECOND
ROUND = 4000  # seconds, after which every reading is stale
OPEN = "Open the curtains, please."
# NEWS2 scores the first 0 on every vital, and the second 3 on pulse.
CALM = {"pulse": 70.0, "systolic": 125.0, "temperature": 36.7}
ILL = {"pulse": 140.0, "systolic": 125.0, "temperature": 39.5}
DRESSED = {"wearing": ["shirt", "pants"]}
UNDRESSED = {"wearing": ["underwear"]}
STORY: list[tuple[float, dict[str, Any]]] = [
    (1, {"say": OPEN}),
    (10, {**CALM, **DRESSED}),
    (11, {"say": OPEN}),
    (20, UNDRESSED),
    (21, {"say": OPEN}),
    (30, {"say": "What a lovely day."}),
    (40, {**ILL, **UNDRESSED}),
    (41, {"say": OPEN}),
    (50, {"say": "Close the curtains."}),
    (60, {**CALM, **DRESSED}),
    (70, {"say": OPEN}),
    (200, UNDRESSED),
    (201, {"say": OPEN}),
]

STORE = get_typestore(Stores.ROS2_JAZZY)
for path in (Path(__file__).resolve().parents[2] / "msgs" / "msg").glob("*.msg"):
    STORE.register(get_types_from_msg(path.read_text(), f"fuzzy_sleec/msg/{path.stem}"))


def make(name: str, *fields: Any) -> Any:
    """Build a message of a type such as "std_msgs/String"."""
    return STORE.types[name.replace("/", "/msg/")](*fields)


def stamp(nanoseconds: int) -> Any:
    return make("builtin_interfaces/Time", *divmod(nanoseconds, SECOND))


def sensed(kind: str, value: Any, at: int) -> tuple[str, Any]:
    """Return the topic and the message for one thing that happens."""
    header = make("std_msgs/Header", stamp(at), "")
    match kind:
        case "pulse":
            return "/vitals/heart_rate", make("fuzzy_sleec/HeartRate", header, value)
        case "systolic":
            return "/vitals/blood_pressure", make("fuzzy_sleec/BloodPressure", header, value, 80.0)
        case "temperature":
            return "/vitals/temperature", make("sensor_msgs/Temperature", header, value, 0.0)
        case "wearing":
            garments = [make("fuzzy_sleec/Garment", label, 0.9) for label in value]
            return "/perception/clothing", make("fuzzy_sleec/Clothing", header, garments)
        case "image":
            return "/camera/image", make("sensor_msgs/Image", header, 1, len(value), "mono8", 0, len(value), value)
        case _:
            return "/speech/transcript", make("std_msgs/String", value)


def messages(args: argparse.Namespace) -> Iterator[tuple[int, str, Any]]:
    """Yield each log time, topic and message. Simulated time starts at 0, and runs at ten times the speed."""
    noise = np.random.default_rng(1)
    for number in range(args.rounds):
        for seconds, happenings in STORY:
            at = int((number * ROUND + seconds) * SECOND)
            logged, stamped = (EPOCH + at // 10, at) if args.simulated else (EPOCH + at, EPOCH + at)
            if args.simulated:
                yield logged, "/clock", make("rosgraph_msgs/Clock", stamp(stamped))
            if args.image:
                yield logged, *sensed("image", np.frombuffer(noise.bytes(args.image), np.uint8), stamped)
            for kind, value in happenings.items():
                for again in range(1 if kind == "say" else args.repeat):
                    yield logged + again * 1000, *sensed(kind, value, stamped + again * 1000)


def write(args: argparse.Namespace) -> None:
    writer = Writer(args.bag, version=9, storage_plugin=StoragePlugin[args.storage.upper()])
    writer.set_compression(CompressionMode[args.compression.upper()], CompressionFormat.ZSTD)
    connections = {}
    stream = messages(args) if args.repeat == 1 else sorted(messages(args), key=lambda m: m[0])
    with writer:
        for logged, topic, message in stream:
            if topic not in connections:
                connections[topic] = writer.add_connection(topic, message.__msgtype__, typestore=STORE)
            data = STORE.serialize_cdr(message, message.__msgtype__, little_endian=not args.big_endian)
            writer.write(connections[topic], logged, data)
    if args.page_size:
        database = sqlite3.connect(next(args.bag.glob("*.db3")))
        database.executescript(f"PRAGMA page_size={args.page_size}; VACUUM")
        database.close()
    if args.power_cut:
        cut_power(args.bag)


def cut_power(bag: Path) -> None:
    """Leave the bag as a recorder in WAL mode does: no metadata, and the later half of the messages only in the log."""
    (bag / "metadata.yaml").unlink()
    file = next(bag.glob("*.db3"))
    live = file.rename(bag / "live")
    database = sqlite3.connect(live, isolation_level=None)
    late = "FROM messages WHERE id > (SELECT max(id) / 2 FROM messages)"
    rows = database.execute(f"SELECT * {late}").fetchall()
    database.executescript(f"DELETE {late}; VACUUM; PRAGMA journal_mode=WAL; PRAGMA wal_autocheckpoint=0")
    database.execute("PRAGMA synchronous=OFF")
    database.executemany("INSERT INTO messages VALUES (?, ?, ?, ?)", rows)
    shutil.copy(live, file)
    shutil.copy(f"{live}-wal", f"{file}-wal")
    database.close()
    live.unlink()


def dump(args: argparse.Namespace) -> None:
    with Reader(args.bag) as reader:
        for connection, logged, data in reader.messages():
            print(json.dumps({"topic": connection.topic, "time": logged, "data": bytes(data).hex()}))


def time_reading(args: argparse.Namespace) -> None:
    began = time.process_time()
    with Reader(args.bag) as reader:
        count = sum(STORE.deserialize_cdr(data, topic.msgtype) is not None for topic, _, data in reader.messages())
    print(count, time.process_time() - began)


def main() -> None:
    commands = {"write": write, "dump": dump, "time": time_reading}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=commands)
    parser.add_argument("bag", type=Path)
    parser.add_argument("storage", nargs="?", choices=["sqlite3", "mcap"], default="mcap")
    parser.add_argument("--compression", choices=["none", "file", "message", "storage"], default="none")
    parser.add_argument("--rounds", type=int, default=1)
    parser.add_argument("--repeat", type=int, default=1, help="how many times each reading is sent")
    parser.add_argument("--image", type=int, default=0, help="the bytes of a camera image at each moment")
    parser.add_argument("--page-size", type=int, default=0)
    for flag in ("--big-endian", "--simulated", "--power-cut"):
        parser.add_argument(flag, action="store_true")
    args = parser.parse_args()
    commands[args.command](args)


if __name__ == "__main__":
    main()
