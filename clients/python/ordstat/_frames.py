"""What a data frame says beside its cells: its order, levels and labels."""

import sys
from collections.abc import Mapping, Set
from typing import Any, Optional

from . import _values


def completed(arguments: Mapping[str, Any]) -> dict[str, Any]:
    """The arguments that are not None, with what their frames imply."""
    given = {name: value for name, value in arguments.items()
             if value is not None}
    if "levels" in arguments and isinstance(given.get("group"), str):
        for table in list(given.values()):
            if levels := _two_levels(table, given["group"]):
                given.setdefault("levels", levels)
    if isinstance(given.get("set"), Set):
        given["set"] = sorted(map(str, given["set"]))
    if isinstance(given.get("sets"), Mapping):
        given["sets"] = _as_pairs(given["sets"])
    pandas = sys.modules.get("pandas")
    if pandas:
        _take_header_level(given, pandas)
        _name_by_numbers(given, pandas)
    return given


def _as_pairs(sets: Mapping[Any, Any]) -> dict[str, list[str]]:
    """A table with a set and a member in each row."""
    pairs = [(str(name), str(member)) for name, members in sets.items()
             for member in ([members] if isinstance(members, str) else members)]
    return {"set": [name for name, _ in pairs],
            "member": [member for _, member in pairs]}


def indexes(arguments: Mapping[str, Any]) -> dict[str, Any]:
    pandas = sys.modules.get("pandas")
    return {name: value.index.copy() for name, value in arguments.items()
            if pandas and isinstance(value, (pandas.Series, pandas.DataFrame))}


def _two_levels(table: Any, group: str) -> Optional[list[Any]]:
    """In the order of a categorical, if just two of its levels occur."""
    if group not in _values.column_names(table):
        return None
    cells = table[group]
    dtype = _values.type_name(cells)
    if dtype == "category":
        order, used = cells.cat.categories.tolist(), set(cells.dropna())
    elif dtype.startswith("Enum"):
        order, used = cells.dtype.categories.to_list(), set(cells.unique())
    elif dtype.startswith("dictionary") and hasattr(cells, "chunks"):
        order = cells.combine_chunks().dictionary.to_pylist()
        used = set(cells.unique().to_pylist())
    else:
        return None
    levels = [level for level in order if level in used]
    return levels if len(levels) == 2 else None


def _take_header_level(given: dict[str, Any], pandas: Any) -> None:
    """columns="Close" takes the columns under that label of two header rows."""
    for option in ("columns", "column"):
        label = given.get(option)
        if isinstance(label, (list, tuple)) and len(label) == 1:
            label = label[0]
        if not isinstance(label, str):
            continue
        for name, frame in list(given.items()):
            header = getattr(frame, "columns", None)
            if isinstance(header, pandas.MultiIndex):
                for level in range(header.nlevels):
                    if label in header.get_level_values(level):
                        given[name] = frame.xs(label, axis=1, level=level)
                        given.pop(option, None)
                        break


def _name_by_numbers(given: dict[str, Any], pandas: Any) -> None:
    """The labels 0, 1, 2 of a Series are names where columns have them."""
    for table in list(given.values()):
        # A fitted model has its columns too.
        names = [str(name) for name in _values.column_names(table)]
        if "0" not in names or names == list(map(str, range(len(names)))):
            continue
        for name, value in list(given.items()):
            if isinstance(value, pandas.Series) and len(value) <= len(names):
                labels = value.index.astype(str)
                if set(labels) <= set(names):
                    given[name] = value.set_axis(labels)
