"""Evaluate a fuzzy model with pyfuzzylite, for the peer test of pkg/fuzzy.

Reads a JSON request on standard input, and writes a JSON list with one output for each row of inputs.
"""

import json
import sys
from typing import Any

import fuzzylite as fl
import numpy as np

VERSION = "8.0.6"
RESOLUTION = 1000  # samples for the centroid
BATCH = 100  # rows at a time, which bounds the centroid's memory

# pyfuzzylite has no terms for Zadeh's curves, so they are given as formulas.
FORMULAS = {
    "young": "le(x, 25) + gt(x, 25) / (1 + ((x - 25) / 5) ^ 2)",
    "middle_aged": "ge(x, 35) * lt(x, 45) / (1 + ((x - 45) / 4) ^ 4) + ge(x, 45) / (1 + ((x - 45) / 5) ^ 2)",
    "old": "gt(x, 50) * (x - 50) ^ 2 / (25 + (x - 50) ^ 2)",
}


def make_term(term: dict[str, Any], *, is_output: bool) -> Any:
    name, kind = term["Name"], term["Kind"]
    args = [float(arg) for arg in term["Args"]]
    if kind in FORMULAS:
        return fl.Function(name, FORMULAS[kind], load=True)
    if kind == "singleton":
        return fl.Constant(name, args[0]) if is_output else fl.Rectangle(name, args[0], args[0])
    if kind == "discrete":
        spikes = (f"{degree} * ge(x, {x}) * le(x, {x})" for x, degree in zip(args[::2], args[1::2], strict=True))
        return fl.Function(name, " + ".join(spikes), load=True)
    if kind == "linear":  # what pyfuzzylite calls Discrete joins its points
        return fl.Discrete(name, args)
    return {"trapezoid": fl.Trapezoid, "triangle": fl.Triangle, "gaussian": fl.Gaussian}[kind](name, *args)


def describe(variable: dict[str, Any], *, is_output: bool) -> dict[str, Any]:
    return {
        "name": variable["Name"],
        "minimum": variable["Min"],
        "maximum": variable["Max"],
        "lock_range": not is_output,
        "terms": [make_term(term, is_output=is_output) for term in variable["Terms"]],
    }


def make_engine(request: dict[str, Any]) -> Any:
    centroid = request["Centroid"]
    output = fl.OutputVariable(
        **describe(request["Output"], is_output=True),
        aggregation=fl.Maximum() if centroid else None,
        defuzzifier=fl.Centroid(RESOLUTION) if centroid else fl.WeightedAverage(),
    )
    rules = fl.RuleBlock(
        conjunction=fl.AlgebraicProduct() if request["Product"] else fl.Minimum(),
        disjunction=fl.Maximum(),
        implication=fl.Minimum(),
        activation=fl.General(),
        rules=[fl.Rule.create(text) for text in request["Rules"]],
    )
    inputs = [fl.InputVariable(**describe(variable, is_output=False)) for variable in request["Inputs"]]
    return fl.Engine(input_variables=inputs, output_variables=[output], rule_blocks=[rules])


def main() -> None:
    if fl.__version__ != VERSION:
        sys.exit(f"found pyfuzzylite {fl.__version__}; install pyfuzzylite=={VERSION}")
    request = json.load(sys.stdin)
    engine = make_engine(request)
    rows = np.array(request["Rows"], dtype=float)
    outputs: list[float] = []
    for start in range(0, len(rows), BATCH):
        engine.restart()
        for variable, column in zip(engine.input_variables, rows[start : start + BATCH].T, strict=True):
            variable.value = column
        engine.process()
        outputs.extend(engine.output_variables[0].value.tolist())
    json.dump(outputs, sys.stdout, allow_nan=False)


if __name__ == "__main__":
    main()
