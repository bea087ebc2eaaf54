"""Turns a typed line into a step. Needs no ROS."""

import difflib
import re

from fuzzy_sleec_tools import values
from fuzzy_sleec_tools.scenario import Sensor, Step

HELP = """\
Type a sentence for the resident to say, or change what a sensor reports:
  wearing: blouse, skirt     heart_rate: 134     blood_pressure: 98/60     temperature: 39.4
  wearing: none              heart_rate: silent"""

_PLACE = "typed"
_SENSORS = {sensor.value: sensor for sensor in Sensor} | {"pulse": Sensor.HEART_RATE, "pressure": Sensor.BLOOD_PRESSURE}
_KEYS = "|".join(key.replace("_", "[ _-]") for key in _SENSORS)
_READING = re.compile(rf"({_KEYS})(?: ?[:=] ?| |$)(.*)", re.I)
_LABELLED = re.compile(r"([\w -]+?) ?[:=] ?(.*)")
_SAY_IT = 'to say it aloud, start with "say:"'


def step(line: str) -> Step:
    """Return the step for one line: a sensor's key and its reading, or else a sentence. A ValueError has the fix."""
    text = " ".join(line.replace("\ufeff", "").split())
    if match := _READING.fullmatch(text):
        return _reading(_SENSORS[re.sub("[ -]", "_", match[1].lower())], match[2])
    if match := _LABELLED.fullmatch(text):
        key = match[1].lower()
        if key == "say":
            return Step(_PLACE, say=match[2])
        if close := difflib.get_close_matches(key, _SENSORS, n=1, cutoff=0.7):
            raise ValueError(f'unknown sensor "{match[1]}"; did you mean "{close[0]}"? ({_SAY_IT})')
    return Step(_PLACE, say=text)


def _reading(sensor: Sensor, text: str) -> Step:
    if not text:
        nothing = '"none" for nothing on, or ' if sensor is Sensor.CLOTHING else ""
        raise ValueError(f'{sensor.value}: has no value; give one, or {nothing}"{values.SILENT}" for no reading')
    plain = re.sub(r"""[]["'“”]""", "", text).strip()  # As a scenario file would write it.
    try:
        return Step(_PLACE, readings={sensor: values.reading(sensor, plain)})
    except ValueError as error:
        raise ValueError(f"{sensor.value}: {error} ({_SAY_IT})") from None
