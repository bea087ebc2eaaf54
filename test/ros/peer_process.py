"""Another program on the robot, as a process that a test can stop, kill or cut off.

Usage: peer_process.py NAMESPACE sense JSON | flood pulse | flood requests | listen
"""

import itertools
import json
import math
import sys
import time

import rclpy
from harness import OPEN, SENSORS, message
from rclpy.node import Node
from rclpy.qos import qos_profile_sensor_data
from rclpy.serialization import serialize_message
from std_msgs.msg import String

from fuzzy_sleec_tools.listener import Listener

SENSING_PERIOD = 0.05


def sensor_publisher(node, sensor):
    kind, topic, _ = SENSORS[sensor]
    return node.create_publisher(kind, topic, qos_profile_sensor_data)


def sense(node, values):
    """Publish stamped readings, 20 times a second."""
    sensors = [(sensor_publisher(node, name), name, value) for name, value in json.loads(values).items()]
    while True:
        for publisher, name, value in sensors:
            publisher.publish(message(name, value, node.get_clock().now().to_msg()))
        time.sleep(SENSING_PERIOD)


def flood(node, what):
    """Publish without a pause: a pulse that flaps between good and bad, or requests to open."""
    if what == "pulse":
        publisher = sensor_publisher(node, "heart_rate")
        messages = [message("heart_rate", value) for value in (70, math.nan, 71, 0)]
    else:
        publisher = node.create_publisher(String, "speech/transcript", 10)
        messages = [String(data=OPEN)]
    for data in itertools.cycle(map(serialize_message, messages)):
        publisher.publish(data)


def listen(node):
    """Subscribe reliably to the node's outputs, and print the request of each decision."""
    listener = Listener(node)
    while True:
        rclpy.spin_once(node)
        for decision in listener.take().decisions:
            print(decision.request, flush=True)


if __name__ == "__main__":
    namespace, role, *args = sys.argv[1:]
    rclpy.init(args=[])
    peer = Node(role, namespace=namespace, start_parameter_services=False, enable_rosout=False)
    {"sense": sense, "flood": flood, "listen": listen}[role](peer, *args)
