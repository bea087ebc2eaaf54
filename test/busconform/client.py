"""Calls the conformance suite's service through rclpy, and prints the one answer that it expects."""

import rclpy
from rcl_interfaces.srv import GetParameterTypes

rclpy.init()
node = rclpy.create_node("client")
client = node.create_client(GetParameterTypes, "/room1/conform/types")
client.wait_for_service()
unanswered = [client.call_async(GetParameterTypes.Request(names=[name])) for name in ("fail", "empty", "cut")]
answer = client.call_async(GetParameterTypes.Request(names=["good"]))
rclpy.spin_until_future_complete(node, answer)
print(list(answer.result().types), [future.done() for future in unanswered], flush=True)

# The server holds this request until the suite has ended this process.
client.call_async(GetParameterTypes.Request(names=["gone"]))
rclpy.spin(node)
