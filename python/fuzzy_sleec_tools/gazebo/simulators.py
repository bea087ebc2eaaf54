"""Finds an installed Gazebo, and knows the commands that run it."""

import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from ament_index_python.packages import PackageNotFoundError, get_package_prefix

from fuzzy_sleec_tools import values
from fuzzy_sleec_tools.node_process import installed
from fuzzy_sleec_tools.textfile import InputError

Command = list[str]

WORLD = "room.sdf"
_HARMONIC_VERSION = 8


@dataclass(frozen=True)
class Simulator:
    """One Gazebo. Its commands run in a folder that holds WORLD, and a copy of sim/NAME."""

    name: str
    server: Command
    window: Command
    bridge: Command


def find(choice: str, *, gui: bool) -> Simulator:
    """Return the simulator of that name, or for "auto" the first that is installed. Raise InputError if none is."""
    finders = {"harmonic": lambda: _harmonic(gui=gui), "classic": _classic}
    wanted = choice.strip().lower()
    if wanted != "auto" and wanted not in finders:
        raise InputError(f'simulator: "{choice}" is unknown; {values.one_of(wanted, ["auto", *finders])}')
    faults = []
    for name in finders if wanted == "auto" else [wanted]:
        try:
            return finders[name]()
        except InputError as error:
            faults.append(str(error))
    raise InputError("\n".join(faults))


def classic_runner() -> Command:
    """Return what to put before a command of Gazebo Classic: the installed one, or else the one in the cache."""
    run = ["bash", "classic/run"]
    if shutil.which("gzserver"):
        return run
    cache = os.environ.get("FUZZY_SLEEC_CACHE")
    folder = Path(cache or "", "gazebo-classic").resolve()
    stamp = folder / ".fuzzy-sleec-setup"  # It stays empty until the set-up has finished.
    if not (cache and stamp.is_file() and stamp.stat().st_size):
        raise InputError(
            "Gazebo Classic is not installed: apt install gazebo libgazebo-dev "
            "(where it is not packaged, set FUZZY_SLEEC_CACHE and run tools/gazebo-classic)"
        )
    if os.geteuid() != 0:
        raise InputError(f"only root can enter the Gazebo Classic in {folder}: run this as root")
    return ["bash", "classic/in-root", str(folder / "root"), *run]


def _classic() -> Simulator:
    run = classic_runner()
    server = [*run, "gzserver", "--verbose", WORLD]  # Otherwise it does not even say why it fails.
    return Simulator("classic", server, [*run, "gzclient"], [str(installed("classic_bridge"))])


def _harmonic(*, gui: bool) -> Simulator:
    ros = f"ros-{os.environ.get('ROS_DISTRO', 'jazzy')}"
    if _gz_sim_version() < _HARMONIC_VERSION:
        raise InputError(f"Gazebo Harmonic is not installed: apt install {_harmonic_package(ros)}")
    try:
        bridge = Path(get_package_prefix("ros_gz_bridge"), "lib", "ros_gz_bridge", "parameter_bridge")
    except PackageNotFoundError:
        raise InputError(f"Gazebo Harmonic's bridge is not installed: apt install {_harmonic_package(ros)}") from None
    return Simulator(
        "harmonic",
        ["gz", "sim", "-s", "-r", *([] if gui else ["--headless-rendering"]), WORLD],
        ["gz", "sim", "-g"],
        [str(bridge), "--ros-args", "-p", "config_file:=harmonic/bridge.yaml"],
    )


def _harmonic_package(ros: str) -> str:
    # Before Jazzy, plain ros-gz brings an older Gazebo.
    return f"{ros}-ros-gzharmonic" if ros in ("ros-humble", "ros-iron") else f"{ros}-ros-gz"


def _gz_sim_version() -> int:
    """Return the newest major version of gz-sim, or 0. Gazebo Classic has a `gz` too, but no `gz sim`."""
    if not shutil.which("gz"):
        return 0
    listed = subprocess.run(["gz", "sim", "--versions"], capture_output=True, text=True, errors="replace", check=False)
    return max(map(int, re.findall(r"^(\d+)\.\d+\.\d+", listed.stdout, re.M)), default=0)
