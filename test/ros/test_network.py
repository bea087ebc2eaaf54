"""Sensors on the far side of a link that loses packets, and then all of them."""

import json
import time
from pathlib import Path

import pytest
from fuzzy_sleec.msg import Decision
from harness import CALM, DRESSED, ILL, SENSORS, TIMEOUT
from rclpy.node import Node
from stress import child, decide, decide_until, during, figure, peer, privileged, seconds, size, states

MAX_AGE = 1.0
# The far side has shared memory of its own, or DDS would go round the link.
FAR_SIDE = "mount -t tmpfs tmpfs /dev/shm && ip link set lo up && exec sleep infinity"


class Link:
    """A veth pair from the tests' private network to a new one. `enter` runs a command over there."""

    def __init__(self, pid):
        self.enter = ["nsenter", f"--target={pid}", "--net", "--mount"]
        privileged("ip", "link", "add", "name", "near", "type", "veth", "peer", "name", "far", "netns", str(pid))
        for prefix, name, address in [([], "near", "192.0.2.1/24"), (self.enter, "far", "192.0.2.2/24")]:
            privileged(*prefix, "ip", "address", "add", address, "dev", name)
            privileged(*prefix, "ip", "link", "set", name, "up")
        self.lose(0)

    def lose(self, percent):
        """Drop a share of the packets each way. They go as they arrive, so that no sender is told."""
        rule = f"numgen random mod 100 >= {100 - percent} counter drop" if percent else "accept"
        for prefix, name in [([], "near"), (self.enter, "far")]:
            chain = f"chain input {{ type filter hook input priority 0; iifname {name} {rule}; }}"
            privileged(
                *prefix, "nft", "-f", "-", stdin=f"table ip link\ndelete table ip link\ntable ip link {{\n{chain}\n}}\n"
            )

    def dropped(self):
        """Return how many of the far side's packets were dropped since `lose`."""
        listed = json.loads(privileged("nft", "--json", "list", "table", "ip", "link"))["nftables"]
        (rule,) = (item["rule"] for item in listed if "rule" in item)
        return sum(part["counter"]["packets"] for part in rule["expr"] if "counter" in part)


@pytest.fixture
def link():
    privileged("unshare", "--net", "--mount", "true")
    # Fast DDS names its host once, from the addresses that it first sees. If those held the link's,
    # later tests would take their nodes to be on another machine, and never find them.
    Node("before_the_link").destroy_node()
    with child(["unshare", "--net", "--mount", "sh", "-c", FAR_SIDE]) as far:
        for _ in during(TIMEOUT):
            assert far.poll() is None, "the far side could not be set up"
            if Path(f"/proc/{far.pid}/comm").read_text() == "sleep\n":
                break
        yield Link(far.pid)
        privileged("ip", "link", "delete", "near")
        privileged("nft", "delete", "table", "ip", "link")


@pytest.mark.parametrize("why", ["dressed", "distressed"][: size(1, 2)])
def test_a_lossy_link_works_a_cut_one_opens_nothing_and_a_mended_one_recovers(link, start_room, why):
    room = start_room({f"{sensor}.max_age": MAX_AGE for sensor in SENSORS})
    values = {"dressed": {"clothing": DRESSED, **CALM}, "distressed": {"clothing": [], **ILL}}[why]

    def works(what):
        assert decide_until(room, lambda d: states(d) == {"ok"}, what).action == Decision.OPEN
        room.flush()

    with peer(room, "sense", json.dumps(values), prefix=link.enter):
        works("readings to cross the link")

        link.lose(20)
        start, lossy = time.monotonic(), []
        # The loss goes on until it has outlasted all readings from before it, and has hit some.
        room.wait_for(lambda: link.dropped() >= 10, "packets to be lost")
        for _ in during(size(MAX_AGE, 30)):
            lossy.append(decide(room).action)
            room.listener.take()
        works("readings to cross a lossy link")
        figure(f"20% loss, {time.monotonic() - start:.0f} s: {lossy.count(Decision.OPEN)} of {len(lossy)} opened")

        link.lose(100)
        expiry = time.time() + MAX_AGE
        decide_until(room, lambda d: seconds(d.header.stamp) > expiry, "the last reading to grow old")
        room.flush()
        # The long cut outlasts the middleware's lease of 20 s, so the two sides must find each other anew.
        refused = 0
        for _ in during(size(0.5, 45)):
            answer = room.ask()
            assert (answer.decision.action, states(answer.decision)) == (Decision.REFUSE, {"stale"})
            assert not answer.commands
            refused += 1

        link.lose(0)
        start = time.monotonic()
        works("the link to recover by itself")
        figure(f"cut: all {refused} refused; it opened {time.monotonic() - start:.1f} s after the mend")
