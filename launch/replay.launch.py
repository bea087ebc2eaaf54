"""Runs the curtain node against `ros2 bag play --clock`, and ends when the recording does.

The node publishes real commands, so this can move real actuators on the same ROS domain.
Only the node's inputs are played, never the recorded commands, and the robot's audit log is left alone.
"""

import json
from pathlib import Path

from launch import Action, LaunchContext, LaunchDescription
from launch.actions import DeclareLaunchArgument, ExecuteProcess, LogInfo, OpaqueFunction, Shutdown, TimerAction
from launch_ros.actions import Node

INPUTS = [
    "vitals/heart_rate",
    "vitals/blood_pressure",
    "vitals/temperature",
    "perception/clothing",
    "speech/transcript",
    "joint_states",
]
OUTPUTS = [
    "curtains/command",
    "curtains/joint_trajectory",
    "curtains/decision",
    "speech/say",
    "carer/alert",
    "rules/steps",
]
# Each argument's default and description. The bag has no default.
ARGUMENTS = {
    "bag": (None, "The recording's folder or file."),
    "namespace": ("", "The namespace in which it was recorded."),
    "params_file": ("", "The robot's parameter file. Its audit_log and use_sim_time are overridden."),
    "topics": ("", "Further recorded topics to play, separated by spaces. RECORDED:=INPUT also renames one."),
    "rate": ("1.0", "How many times as fast to play."),
    "clock": ("40", "How often the player publishes /clock, in Hz. With 0, the recording's own /clock is played."),
    "audit_log": ("off", "A file for the replay's own audit log, or off."),
}
# The player waits for discovery before its first message, and the node gets time to answer the last.
LEAD_IN_SECONDS = 4.0
LEAD_OUT_SECONDS = 2.0


def generate_launch_description() -> LaunchDescription:
    """Return the launch arguments, the node and the player."""
    arguments = [
        DeclareLaunchArgument(name, default_value=default, description=description)
        for name, (default, description) in ARGUMENTS.items()
    ]
    return LaunchDescription([*arguments, OpaqueFunction(function=_processes)])


def _processes(context: LaunchContext) -> list[Action]:
    given = context.launch_configurations
    finish = TimerAction(period=LEAD_OUT_SECONDS, actions=[Shutdown(reason="the recording ended")])
    return [
        LogInfo(msg="This replay publishes real commands: curtains on the same ROS domain can move."),
        Node(
            package="fuzzy_sleec",
            executable="curtain_node",
            namespace=given["namespace"] or None,
            ros_arguments=_node_arguments(given),
            output="both",
            on_exit=Shutdown(reason="the node ended"),
        ),
        ExecuteProcess(cmd=_player_command(given), name="bag_play", output="both", on_exit=[finish]),
    ]


def _node_arguments(given: dict[str, str]) -> list[str]:
    """Put the overrides last, where they win over the file."""
    file = ["--params-file", _path(given["params_file"])] if given["params_file"] else []
    log = "off" if given["audit_log"].lower() in ("", "off", "false", "none") else _path(given["audit_log"])
    return [*file, "-p", "use_sim_time:=true", "-p", f"audit_log:={json.dumps(log, ensure_ascii=False)}"]


def _player_command(given: dict[str, str]) -> list[str]:
    """List the topics to play, because Humble's player cannot exclude any."""
    namespace = given["namespace"]
    topics, remaps = [_resolve(namespace, name) for name in INPUTS], []
    for item in given["topics"].split():
        recorded, _, renamed = item.partition(":=")
        recorded, played = _resolve(namespace, recorded), _resolve(namespace, renamed or recorded)
        if any(played.endswith(f"/{output}") for output in OUTPUTS):
            raise ValueError(f"topics: {played} is one of the node's outputs, which are never played; remove it")
        topics.append(recorded)
        if renamed:
            remaps.append(f"{recorded}:={played}")
    command = ["ros2", "bag", "play", _path(given["bag"]), "--rate", given["rate"], "--delay", str(LEAD_IN_SECONDS)]
    if float(given["clock"]) == 0:
        topics.append("/clock")
    else:
        command += ["--clock", given["clock"]]
    if remaps:
        command += ["--remap", *remaps]
    # Some recorders leave out a topic's leading slash.
    return [*command, "--disable-keyboard-controls", "--topics", *topics, *(topic[1:] for topic in topics)]


def _resolve(namespace: str, topic: str) -> str:
    return topic if topic.startswith("/") else "/" + f"{namespace.strip('/')}/{topic}".lstrip("/")


def _path(text: str) -> str:
    return str(Path(text).expanduser().absolute())
