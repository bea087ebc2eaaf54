"""Read FLL with pyfuzzylite, for the peer test of pkg/fuzzy.

Reads a JSON list of models and inputs on standard input. For each, writes the outputs and pyfuzzylite's own FLL.
"""

import json
import sys
from typing import Any

import fuzzylite as fl
import numpy as np


def answer(request: dict[str, Any]) -> dict[str, Any]:
    engine = fl.FllImporter().from_string(request["FLL"])
    for variable, column in zip(engine.input_variables, np.array(request["Rows"], dtype=float).T, strict=True):
        variable.value = column
    engine.process()
    return {"FLL": fl.FllExporter().to_string(engine), "Outputs": engine.output_variables[0].value.tolist()}


if __name__ == "__main__":
    json.dump([answer(request) for request in json.load(sys.stdin)], sys.stdout, allow_nan=False)
