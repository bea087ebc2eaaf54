"""What gazebo.launch.py makes of its arguments, on machines with and without a simulator. None is started."""

import os

import pytest

from fuzzy_sleec_tools.gazebo.programs import Options, prepare
from fuzzy_sleec_tools.textfile import InputError


class Machine:
    """A machine with no simulator and no display, until one is added."""

    def __init__(self, folder, patch):
        self.folder = folder
        self._patch = patch
        (folder / "work").mkdir()
        for name, value in {"PATH": folder, "FUZZY_SLEEC_CACHE": folder, "ROS_DISTRO": "jazzy"}.items():
            patch.setenv(name, str(value))
        for name in ("DISPLAY", "WAYLAND_DISPLAY"):
            patch.delenv(name, raising=False)
        patch.setenv("AMENT_PREFIX_PATH", os.environ["FUZZY_SLEEC_PREFIX"])

    def add_program(self, name, script=""):
        (self.folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.folder / name).chmod(0o755)

    def add_classic(self):
        self.add_program("gzserver")
        self.add_program("gz", "echo Invalid arguments; exit 255")

    def add_harmonic(self, *, bridge=True):
        self.add_program("gz", "echo 8.10.0")
        if bridge:
            index = self.folder / "share/ament_index/resource_index/packages"
            index.mkdir(parents=True)
            (index / "ros_gz_bridge").touch()
            self._patch.setenv("AMENT_PREFIX_PATH", str(self.folder), prepend=os.pathsep)

    def launch(self, **arguments):
        programs = prepare(Options(**{"gui": "false", **arguments}), self.folder / "work")
        return {program.name: program.command for program in programs}

    def refusal(self, **arguments):
        with pytest.raises(InputError) as error:
            self.launch(**arguments)
        return str(error.value)


@pytest.fixture
def machine(tmp_path, monkeypatch):
    return Machine(tmp_path, monkeypatch)


def test_with_no_simulator_it_names_the_packages(machine):
    harmonic, classic = machine.refusal().splitlines()
    assert harmonic.endswith("apt install ros-jazzy-ros-gz")
    assert "apt install gazebo libgazebo-dev" in classic


def test_an_unfinished_set_up_is_no_simulator(machine):
    (machine.folder / "gazebo-classic" / "root").mkdir(parents=True)
    (machine.folder / "gazebo-classic" / ".fuzzy-sleec-setup").touch()
    assert "Classic is not installed" in machine.refusal(simulator="classic")


def test_harmonic_without_its_bridge_names_the_package(machine):
    machine.add_harmonic(bridge=False)
    assert machine.refusal(simulator="harmonic").endswith("bridge is not installed: apt install ros-jazzy-ros-gz")


def test_an_installed_classic_is_run_as_it_is_and_its_gz_is_not_taken_for_harmonic(machine):
    machine.add_classic()
    assert "Harmonic is not installed" in machine.refusal(simulator="harmonic")
    programs = machine.launch()
    assert list(programs) == ["gazebo", "bridge", "curtain_node", "resident"]
    assert programs["gazebo"] == ["bash", "classic/run", "gzserver", "--verbose", "room.sdf"]


def test_harmonic_comes_first_and_gets_its_own_world_and_bridge(machine, monkeypatch):
    machine.add_classic()
    machine.add_harmonic()
    monkeypatch.setenv("DISPLAY", ":0")
    programs = machine.launch(gui="True")
    assert (programs["gazebo"], programs["window"]) == (["gz", "sim", "-s", "-r", "room.sdf"], ["gz", "sim", "-g"])
    work = machine.folder / "work"
    assert "gz::sim::systems::JointTrajectoryController" in (work / "room.sdf").read_text()
    assert (work / programs["bridge"][-1].removeprefix("config_file:=")).is_file()


@pytest.mark.parametrize(
    ("arguments", "fix"),
    [
        ({"simulator": "clasic"}, 'did you mean "classic"?'),
        ({"simulator": "webots"}, "use one of auto, harmonic, classic"),
        ({"gui": "maybe"}, "write gui:=true or gui:=false"),
        ({"gui": "true"}, "no display to open a window on; add gui:=false"),
        ({"scenario": "mornin"}, 'did you mean "morning"?'),
        ({"scenario": "/absent/day.yaml"}, "/absent/day.yaml: No such file or directory; check the path"),
        ({"params_file": "absent.yaml"}, "absent.yaml is not a file; check the path"),
    ],
)
def test_a_bad_argument_gets_its_fix(machine, arguments, fix):
    machine.add_classic()
    assert machine.refusal(**arguments).endswith(fix)


def test_a_bad_scenario_gets_its_line_and_the_fix(machine):
    path = machine.folder / "day.yaml"
    path.write_text("steps:\n  - heartrate: 70\n")
    assert machine.refusal(scenario=str(path)) == f'{path}:2: unknown key "heartrate"; did you mean "heart_rate"?'


def test_the_node_gets_the_scenarios_age_and_language(machine):
    machine.add_classic()
    path = machine.folder / "day.yaml"
    path.write_text("age: 70\nlanguage: it\nsteps:\n  - say: Apri le tende\n")
    assert machine.launch(scenario=str(path))["curtain_node"][-4:] == ["-p", "age:=70.0", "-p", "language:=it"]
