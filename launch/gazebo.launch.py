"""Starts the care room in Gazebo, its bridge, the curtain node and the resident. See docs/gazebo.md."""

import atexit
import shutil
import sys
import tempfile
from pathlib import Path

from launch import LaunchContext, LaunchDescription
from launch.actions import DeclareLaunchArgument, ExecuteProcess, OpaqueFunction, Shutdown
from launch.substitutions import LaunchConfiguration

from fuzzy_sleec_tools.gazebo.programs import Options, prepare
from fuzzy_sleec_tools.textfile import InputError

_ARGUMENTS = {
    "gui": "Whether to open Gazebo's window",
    "scenario": "A scenario file, or the name of a shipped one: morning or idle",
    "simulator": "harmonic, classic, or auto for the first of them that is installed",
    "params_file": "Further parameters for the curtain node, such as its rules and profile",
}


def _start(context: LaunchContext) -> list[ExecuteProcess]:
    options = Options(**{name: LaunchConfiguration(name).perform(context) for name in _ARGUMENTS})
    folder = tempfile.mkdtemp(prefix="fuzzy_sleec_")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    try:
        programs = prepare(options, Path(folder))
    except InputError as error:
        sys.exit(str(error))
    return [
        ExecuteProcess(
            name=program.name,
            cmd=program.command,
            cwd=str(program.folder),
            output="screen",
            on_exit=Shutdown(reason=f"{program.name} has ended"),
        )
        for program in programs
    ]


def generate_launch_description() -> LaunchDescription:
    """Declare the arguments, and start the programs once they are known."""
    arguments = [
        DeclareLaunchArgument(name, default_value=getattr(Options, name), description=description)
        for name, description in _ARGUMENTS.items()
    ]
    return LaunchDescription([*arguments, OpaqueFunction(function=_start)])
