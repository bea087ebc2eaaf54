"""Puts one simulator's world together from the files of sim/. Needs no ROS."""

import math
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import yaml

Yaml = Mapping[str, Any]


def build(sim: Path, simulator: str) -> str:
    """Return the SDF of the room in the folder `sim`, with the plugins of the simulator of that name."""
    root = ElementTree.parse(sim / "room.sdf").getroot()
    _merge(root, ElementTree.parse(sim / simulator / "plugins.sdf").getroot())
    look = yaml.safe_load((sim / "shapes.yaml").read_text(encoding="utf-8"))
    links = {link.get("name"): link for link in root.iter("link")}
    for name, shapes in look["links"].items():
        placed = ((shape, pose) for shape in shapes for pose in _poses(shape))
        for number, (shape, pose) in enumerate(placed):
            links[name].append(_visual(f"{shape['colour']}_{number}", shape, pose, look))
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="unicode", xml_declaration=True) + "\n"


def _merge(base: Element, extra: Element) -> None:
    """Add the children of `extra` to `base`. A world or model that both have is merged in turn."""
    for child in extra:
        same = base.find(f"{child.tag}[@name='{child.get('name')}']")
        if same is None:
            base.append(child)
        else:
            _merge(same, child)


def _poses(shape: Yaml) -> Iterator[list[float]]:
    turn = [math.radians(degrees) for degrees in shape.get("turn", (0, 0, 0))]
    for n in range(shape.get("times", 1)):
        yield [at + n * step for at, step in zip(shape["at"], shape.get("step", (0, 0, 0)), strict=True)] + turn


def _visual(name: str, shape: Yaml, pose: list[float], look: Yaml) -> Element:
    visual = Element("visual", name=name)
    _numbers(visual, "pose", pose)
    _geometry(SubElement(visual, "geometry"), shape)
    material = SubElement(visual, "material")
    glow = look["glowing"].get(shape["colour"])
    lit = (0, 0, 0) if glow else look["colours"][shape["colour"]]
    for part, colour in (("ambient", lit), ("diffuse", lit), ("emissive", glow or (0, 0, 0))):
        _numbers(material, part, [*colour, 1])
    SubElement(visual, "cast_shadows").text = "false" if glow else "true"
    return visual


def _geometry(geometry: Element, shape: Yaml) -> None:
    if "box" in shape:
        _numbers(SubElement(geometry, "box"), "size", shape["box"])
        return
    kind = "cylinder" if "cylinder" in shape else "sphere"
    solid = SubElement(geometry, kind)
    for tag, size in zip(("radius", "length"), shape[kind], strict=False):
        _numbers(solid, tag, [size])


def _numbers(parent: Element, tag: str, numbers: Iterable[float]) -> None:
    SubElement(parent, tag).text = " ".join(f"{number:g}" for number in numbers)
