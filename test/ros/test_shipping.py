"""The package as others get it: from the archive, and from a clone in a colcon workspace."""

import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path
from xml.etree import ElementTree

import pytest
from ament_index_python.packages import get_package_prefix
from harness import ROOT, run

VERSION = ElementTree.parse(ROOT / "package.xml").findtext("version")
BUILD_SECONDS = 900

# The player fails unless the node decides each request as the scenario expects.
PLAY = """
cat >scenario.yaml <<SCENARIO
age: 82
steps:
  - {heart_rate: 68, blood_pressure: 128/78, temperature: 36.6, wearing: [socks],
     say: Open the curtains, expect: refuse}
  - {wearing: [blouse, skirt], say: Open the curtains, expect: open}
SCENARIO
prefix=$(python3 -c 'from ament_index_python import get_package_prefix as p; print(p("fuzzy_sleec"))')
echo "running from $prefix"
"$prefix/lib/fuzzy_sleec/play_scenario" --start-node scenario.yaml
"""


def plain_ros():
    """Return the environment of a shell with ROS 2, less all that leads to this checkout's build."""
    build = str(Path(get_package_prefix("fuzzy_sleec")).parent)
    return {
        name: ":".join(entry for entry in value.split(":") if not entry.startswith(build))
        for name, value in os.environ.items()
        if not name.startswith(("CGO_", "COLCON_"))
    }


def shell(script, folder, *args, env=None):
    result = subprocess.run(
        ["bash", "-ec", script, "bash", *args],
        cwd=folder,
        env=env or plain_ros(),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        timeout=BUILD_SECONDS,
        check=False,
    )
    assert result.returncode == 0, result.stdout
    return result.stdout


@pytest.mark.parametrize("program", ["curtain_node", "sleec"])
def test_a_program_has_the_version_of_the_package(program):
    result = run(program, "--version")
    assert (result.returncode, result.stdout.split()[-1]) == (0, VERSION)


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("else where")
    shell('"$1/tools/archive" . && tar -xf fuzzy_sleec-*.tar.gz', folder, ROOT, env=os.environ)
    (archive,) = folder.glob(f"fuzzy_sleec-{VERSION}-{os.environ['ROS_DISTRO']}-linux-*.tar.gz")
    return folder / archive.name.removesuffix(".tar.gz")


def test_the_archive_runs_the_node(unpacked, tmp_path):
    output = shell('. "$1/setup.bash"; sleec --version' + PLAY, tmp_path, unpacked)
    assert f"running from {unpacked}\n" in output


def test_the_archive_holds_no_path_of_this_machine(unpacked):
    places = [get_package_prefix("rcl"), sysconfig.get_path("include")]
    private = [place for place in places if not place.startswith(("/opt/ros/", "/usr/"))]
    own = "|".join(re.escape(f"{place}/") for place in [ROOT, *private])
    mention = re.compile(rf"(?<![\w.])({own})".encode())
    assert [path.name for path in unpacked.rglob("*") if path.is_file() and mention.search(path.read_bytes())] == []


def test_the_archive_names_no_library_path_and_no_middleware(unpacked):
    linking = shell("readelf --dynamic lib/fuzzy_sleec/curtain_node $(find . -name '*.so')", unpacked)
    assert "librcl.so" in linking
    assert [word for word in ("RPATH", "RUNPATH", "librmw_") if word in linking] == []


def test_the_archive_refuses_another_release(unpacked):
    output = shell('ROS_DISTRO=foxy; . "$1/setup.bash" || echo refused', "/", unpacked)
    assert f"needs ROS 2 {os.environ['ROS_DISTRO']}, and the shell has foxy" in output
    assert output.endswith("refused\n")


@pytest.mark.skipif(not (ROOT / ".git").exists() or not shutil.which("git"), reason="there is no repository to clone")
def test_a_workspace_builds_the_last_commit_and_runs_the_node(tmp_path):
    build = 'git clone --quiet --depth 1 "$1" src/fuzzy_sleec; colcon build; . install/setup.bash'
    output = shell(build + PLAY, tmp_path, ROOT.as_uri())
    assert f"running from {tmp_path}/install/fuzzy_sleec\n" in output
