"""Runs the curtain node on a robot, and starts it again if it dies."""

from pathlib import Path

from launch import LaunchContext, LaunchDescription
from launch.actions import DeclareLaunchArgument, OpaqueFunction
from launch.conditions import evaluate_condition_expression
from launch.substitutions import LaunchConfiguration
from launch_ros.actions import Node

RESPAWN_DELAY_SECONDS = 2.0


def generate_launch_description() -> LaunchDescription:
    """Return the launch arguments and the node."""
    return LaunchDescription(
        [
            DeclareLaunchArgument("namespace", default_value="", description="The room's namespace, as room1."),
            DeclareLaunchArgument(
                "params_file", default_value="", description="A parameter file, such as a copy of config/params.yaml."
            ),
            DeclareLaunchArgument(
                "use_sim_time", default_value="", description="true or false. If empty, the parameter file decides."
            ),
            DeclareLaunchArgument("respawn", default_value="true", description="Start the node again if it dies."),
            OpaqueFunction(function=_node),
        ]
    )


def _node(context: LaunchContext) -> list[Node]:
    given = context.launch_configurations
    parameters: list[Path | dict[str, bool]] = []
    if given["params_file"]:
        path = Path(given["params_file"]).expanduser().absolute()
        # launch_ros would only warn, and the node would run without the resident's settings.
        if not path.is_file():
            raise FileNotFoundError(f"params_file: {path} is not a file; check the path")
        parameters.append(path)
    if given["use_sim_time"]:
        parameters.append({"use_sim_time": _is_true(context, "use_sim_time")})
    return [
        Node(
            package="fuzzy_sleec",
            executable="curtain_node",
            namespace=given["namespace"] or None,
            parameters=parameters,
            respawn=_is_true(context, "respawn"),
            respawn_delay=RESPAWN_DELAY_SECONDS,
            output="both",
        )
    ]


def _is_true(context: LaunchContext, name: str) -> bool:
    return bool(evaluate_condition_expression(context, [LaunchConfiguration(name)]))
