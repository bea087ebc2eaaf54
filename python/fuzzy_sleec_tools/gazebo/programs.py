"""What runs in a simulation. The launch file and the tests both start this list."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from ament_index_python.packages import get_package_share_directory

from fuzzy_sleec_tools import scenario_file, values
from fuzzy_sleec_tools.gazebo import simulators, world
from fuzzy_sleec_tools.gazebo.simulators import Command
from fuzzy_sleec_tools.node_process import installed, resident_parameters
from fuzzy_sleec_tools.textfile import InputError

# Long enough for the curtains to cross the window, and be seen at rest.
_TRAVEL_SECONDS = "4"
_TRUTHS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


@dataclass(frozen=True)
class Options:
    """The launch arguments, as they were typed."""

    gui: str = "true"
    scenario: str = "morning"
    simulator: str = "auto"
    params_file: str = ""


@dataclass(frozen=True)
class Program:
    """A process to start in `folder`. The simulation is over when any of them ends."""

    name: str
    command: Command
    folder: Path


def share() -> Path:
    """Return the folder of this package's installed files."""
    return Path(get_package_share_directory("fuzzy_sleec"))


def prepare(options: Options, folder: Path) -> list[Program]:
    """Check the options, fill an empty folder for the simulator, and return what to start. Raise InputError."""
    gui = _truth("gui", options.gui)
    scenario = _scenario_path(options.scenario)
    node = _node(scenario, options.params_file)
    simulator = simulators.find(options.simulator, gui=gui)
    if gui and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        raise InputError("gui: there is no display to open a window on; add gui:=false")

    sim = share() / "sim"
    (folder / simulators.WORLD).write_text(world.build(sim, simulator.name), encoding="utf-8")
    shutil.copytree(sim / simulator.name, folder / simulator.name)
    player = [str(installed("play_scenario")), "--interactive", "--travel-time", _TRAVEL_SECONDS, str(scenario)]
    return [
        Program("gazebo", simulator.server, folder),
        *([Program("window", simulator.window, folder)] if gui else []),
        Program("bridge", simulator.bridge, folder),
        Program("curtain_node", node, Path.cwd()),
        Program("resident", [*player, "--ros-args", "-p", "use_sim_time:=true"], Path.cwd()),
    ]


def _node(scenario: Path, params_file: str) -> Command:
    """The last setting wins: the user's file may turn the audit log on, but the room keeps its joints and clock."""
    command = [str(installed("curtain_node")), "--ros-args", "-p", "audit_log:=none"]
    if params_file:
        path = Path(params_file).expanduser()
        if not path.is_file():
            raise InputError(f"params_file: {path} is not a file; check the path")
        command += ["--params-file", str(path)]
    command += ["--params-file", str(share() / "sim" / "node.yaml")]
    return command + resident_parameters(scenario_file.load(scenario))


def _scenario_path(name: str) -> Path:
    shipped = {path.stem: path for path in sorted((share() / "config" / "scenarios").glob("*.yaml"))}
    path = Path(name).expanduser()
    if path.is_file() or "/" in name:
        return path.absolute()
    stem = name.removesuffix(".yaml")
    if stem not in shipped:
        raise InputError(f'scenario: "{name}" is no file and no shipped scenario; {values.one_of(stem, list(shipped))}')
    return shipped[stem]


def _truth(name: str, text: str) -> bool:
    try:
        return _TRUTHS[text.strip().lower()]
    except KeyError:
        raise InputError(f'{name}: "{text}" is neither true nor false; write {name}:=true or {name}:=false') from None
