"""Python's values as the columns that the server takes."""

import datetime
import decimal
import fractions
import numbers
import os
import sys
from collections.abc import Iterable, Mapping, Set
from typing import Any, NamedTuple, Optional

import numpy as np

from ._errors import InputError

_EXACT_INTEGERS = 2 ** 53


class Column(NamedTuple):
    """Its cells are a list of texts, or an array of doubles."""

    name: str
    type: str
    cells: Any


def encode(name: str, value: Any, arrays: list[Any]) -> dict[str, Any]:
    """Describes an argument, and adds copies of its numbers to `arrays`."""
    try:
        shape, columns, index = _split(value)
    except (TypeError, ValueError, OverflowError) as fault:
        raise InputError(f"`{name}` cannot be used: {fault}") from None
    return describe(name, shape, columns, index, arrays)


def describe(name: str, shape: str, columns: list[Column],
             index: Optional[Column], arrays: list[Any]) -> dict[str, Any]:
    columns = [index, *columns] if index else columns
    lengths = {len(column.cells) for column in columns}
    if len(lengths) > 1:
        raise InputError(f"The columns of `{name}` differ in length.")
    texts = []
    for column in columns:
        if column.type == "text":
            texts.extend(column.cells)
        else:
            arrays.append(column.cells)
    return {
        "shape": shape,
        "rows": max(lengths, default=0),
        "index": index is not None,
        "names": [column.name for column in columns],
        "types": [column.type for column in columns],
        "texts": texts,
    }


def _split(value: Any) -> tuple[str, list[Column], Optional[Column]]:
    pandas = sys.modules.get("pandas")
    if isinstance(value, (bytes, os.PathLike)):
        value = os.fsdecode(value)
    if pandas and isinstance(value, (pandas.Series, pandas.DataFrame)):
        return _split_pandas(value, pandas)
    if isinstance(value, Mapping):
        if all(_is_single(item) for item in value.values()):
            return ("vector", [_column("", list(value.values()))],
                    _column("", [str(key) for key in value]))
        return "table", [_column(*item) for item in value.items()], None
    if hasattr(value, "columns") and hasattr(value, "__getitem__"):
        # The frames of other libraries, such as Polars and Arrow.
        return "table", [_column_of_frame(name, value[name])
                         for name in column_names(value)], None
    if _is_single(value):
        if isinstance(value, np.ndarray):
            value = value[()]
        if isinstance(value, numbers.Integral):
            # A seed may need all 64 bits.
            value = str(value) if abs(int(value)) > _EXACT_INTEGERS else value
        return "scalar", [_column("", [value])], None
    if isinstance(value, Set):
        raise TypeError("a set has no order.")
    if hasattr(value, "to_pylist") or hasattr(value, "to_arrow"):
        return "vector", [_column("", value)], None
    if not hasattr(value, "__array__"):
        value = np.array(list(value), dtype=object)
    elif not hasattr(value, "dtype") or isinstance(value, np.matrix):
        value = np.asarray(value)
    if getattr(value.dtype, "names", None):
        return ("table",
                [_column(name, value[name]) for name in value.dtype.names],
                None)
    if np.ndim(value) == 2:
        cells = np.asanyarray(value)
        return "table", [_column("", column) for column in cells.T], None
    return "vector", [_column("", value)], None


def column_names(table: Any) -> list[Any]:
    if hasattr(type(table), "column_names"):
        return list(table.column_names)
    # A pandas Series would answer with the cell that is labelled "columns".
    is_series = getattr(table, "ndim", None) == 1
    return [] if is_series else list(getattr(table, "columns", []))


def type_name(cells: Any) -> str:
    """As NumPy, pandas, Polars or Arrow prints it."""
    return str(cells.dtype if hasattr(cells, "dtype")
               else getattr(cells, "type", ""))


def _is_single(value: Any) -> bool:
    return (isinstance(value, str) or not isinstance(value, Iterable)
            or getattr(value, "ndim", None) == 0)


def _split_pandas(value: Any,
                  pandas: Any) -> tuple[str, list[Column], Optional[Column]]:
    labels = value.index
    index = None
    if isinstance(labels, pandas.MultiIndex):
        # As columns, the levels can be pivoted on.
        levels = [_column(name or f"level_{k}", labels.get_level_values(k))
                  for k, name in enumerate(labels.names)]
        rest = _split_pandas(value.reset_index(drop=True), pandas)[1]
        return "table", [*map(_as_labels, levels), *rest], None
    if not labels.equals(pandas.RangeIndex(len(labels))):
        taken = labels.name in ([value.name] if value.ndim == 1 else value.columns)
        index = _column_of_frame(None if taken else labels.name, labels)
    if value.ndim == 1:
        return "vector", [_column(value.name, value)], index
    unnamed = value.columns.equals(pandas.RangeIndex(value.shape[1]))
    return "table", [_column_of_frame("" if unnamed else name, cells)
                     for name, cells in value.items()], index


def _column_of_frame(name: Any, cells: Any) -> Column:
    """A column of lists or durations must not bar the rest of its frame."""
    try:
        return _column(name, cells)
    except TypeError:
        return _column(name, [str(cell) for cell in cells])


def _as_labels(column: Column) -> Column:
    if column.type not in ("integer", "double"):
        return column
    return Column(column.name, "text", [
        None if np.isnan(cell) else repr(cell).removesuffix(".0")
        for cell in column.cells.tolist()])


def _column(name: Any, cells: Any) -> Column:
    if isinstance(name, tuple):
        name = " ".join(str(part) for part in name)
    name = "" if name is None else str(name)
    dtype = type_name(cells)
    pandas = sys.modules.get("pandas")
    if pandas and dtype == "category":
        return _as_labels(_column(name, np.asarray(cells, dtype=object)))
    # NumPy would lose the zone of these, or a dictionary's nulls.
    if dtype.startswith(("dictionary", "Categorical", "Enum")):
        return _as_labels(_column_of_objects(name, _objects(cells)))
    if "tz=" in dtype or "time_zone='" in dtype:
        return _column_of_objects(name, _objects(cells))
    if pandas and dtype.startswith("period"):
        cells = pandas.PeriodIndex(cells).to_timestamp()
    elif pandas and dtype.startswith("datetime64") and "," in dtype:
        zoned = pandas.DatetimeIndex(cells)
        return _on_clock(name, _seconds(zoned.tz_localize(None).values),
                         _seconds(zoned.values))
    if isinstance(cells, np.ma.MaskedArray):
        cells = np.where(cells.mask, np.array(None), cells.data)
    array = np.asarray(cells, None if hasattr(cells, "__array__") else object)
    if array.ndim != 1:
        raise TypeError(f"it has {array.ndim} dimensions where 1 is needed.")
    kinds = {"f": "double", "i": "integer", "u": "integer", "b": "logical"}
    if array.dtype.kind in kinds:
        return Column(name, kinds[array.dtype.kind], array.astype("<f8"))
    if array.dtype.kind == "M":
        return Column(name, "date", _seconds(array))
    if array.dtype.kind in "OUST":
        return _column_of_objects(name, array.tolist())
    raise TypeError(f"it holds values of type {array.dtype}.")


def _objects(cells: Any) -> list[Any]:
    return list(cells.to_pylist() if hasattr(cells, "to_pylist") else cells)


def _on_clock(name: str, local: Any, instants: Any) -> Column:
    """Local times, unless the clocks' going back would put rows out of order."""
    known = ~np.isnan(local)
    order = np.argsort(instants[known], kind="stable")
    reordered = np.any(np.sign(np.diff(local[known][order]))
                       != np.sign(np.diff(instants[known][order])))
    return Column(name, "date", instants if reordered else local)


def _seconds(times: Any) -> Any:
    since = times.astype("datetime64[us]") - np.datetime64(0, "us")
    return (since / np.timedelta64(1, "s")).astype("<f8")


def _column_of_objects(name: str, items: list[Any]) -> Column:
    absent = getattr(sys.modules.get("pandas"), "NA", None)
    if any(not _is_single(item) and not isinstance(item, bytes)
           for item in {type(item): item for item in items}.values()):
        raise TypeError("its rows are nested, or differ in length.")
    items = [None if item is absent or item != item else item
             for item in items]
    types = {type(item) for item in items if item is not None}

    def only(*allowed: Any) -> bool:
        return all(issubclass(each, allowed) for each in types)

    if types and only(datetime.date, np.datetime64):
        naive = [item.replace(tzinfo=None)
                 if isinstance(item, datetime.datetime) else item
                 for item in items]
        local = _seconds(np.array(naive, "M8[us]"))
        offsets = [item.utcoffset() if isinstance(item, datetime.datetime)
                   else None for item in items]
        return _on_clock(name, local, local - [
            offset.total_seconds() if offset else 0 for offset in offsets])
    # As text, these keep their digits for exact arithmetic.
    exact = types & {fractions.Fraction, decimal.Decimal}
    if only(numbers.Real, np.bool_) and not exact:
        kind = ("logical" if types and only(bool, np.bool_) else
                "integer" if only(numbers.Integral) else "double")
        return Column(name, kind, np.array(items, dtype="<f8"))
    if types == {decimal.Decimal} and all(
            item is None or not 0 < abs(item) < sys.float_info.min
            for item in items):
        return Column(name, "double", np.array(items, dtype="<f8"))
    return Column(name, "text", [
        None if item is None else
        os.fsdecode(item) if isinstance(item, bytes) else str(item)
        for item in items])
