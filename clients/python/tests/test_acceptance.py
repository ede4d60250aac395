"""The functions against the command line, by clients/acceptance.py's plan."""

import functools
import inspect
import json
import keyword
import math
import os
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import ordstat

PLAN = json.loads(Path(os.environ["ORDSTAT_PLAN"]).read_text())
OF_THE_TERMINAL = {"format", "output", "verbose", "help", "strict"}
POSITIONS = {"outside", "breaks", "from", "to", "selected", "stable", "markers",
             "lasting_breaks", "alarm", "rows"}
pytestmark = pytest.mark.filterwarnings("ignore::ordstat.OrdstatWarning")


def python_name(word):
    name = word.replace("-", "_")
    return name + "_" if keyword.iskeyword(name) else name


def function(command):
    return functools.reduce(getattr, map(python_name, command.split()), ordstat)


def as_json(value, key=""):
    if key in POSITIONS and value is not None:
        value = value + 1
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if isinstance(value, dict):
        return {name: as_json(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [as_json(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def comparable(fields):
    """Messages name arguments, and the labels of rows may be positions."""
    fields = {**fields, "caveats": [each["kind"] for each in fields["caveats"]]}
    return json.dumps({name: len(value) if name in ("warnings", "labels") else value
                       for name, value in fields.items()})


@pytest.mark.parametrize("command", PLAN["commands"])
def test_every_option_is_an_argument_with_a_hint_and_help(command):
    parameters = inspect.signature(function(command)).parameters
    named = {name for name, parameter in parameters.items()
             if parameter.kind is parameter.KEYWORD_ONLY}
    assert named == set(map(python_name, PLAN["commands"][command].keys()
                            - OF_THE_TERMINAL))
    for name, parameter in parameters.items():
        assert parameter.annotation is not parameter.empty
        assert f"\n    {name}\n        " in function(command).__doc__
    assert not re.search(r"--\w", function(command).__doc__)


@pytest.mark.parametrize("case", PLAN["cases"], ids=lambda case: case["name"])
def test_the_same_doubles_as_the_command_line(case):
    for tables in [{}, case["tables"]][:1 + bool(case["tables"])]:
        def value(words, name=""):
            if words is True:
                return True
            if name == "channel":
                return int(words[0]) - 1
            if words[0] in tables:
                return pd.DataFrame(tables[words[0]])
            return words if len(words) > 1 else words[0]

        result = function(case["command"])(
            *(value([word]) for word in case["operands"]),
            **{python_name(name): value(words, name)
               for name, words in case["options"].items()})
        fields = as_json(dict(result))
        assert comparable(fields) == comparable(case["json"])
