"""The types of the functions' arguments."""

import datetime
import os
from typing import Any, Iterable, Mapping, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike

_Item = TypeVar("_Item")

Integer = Union[int, np.integer[Any]]
Path = Union[str, os.PathLike[str]]
Text = Union[str, float, datetime.date, np.generic, Mapping[str, float]]
Numbers = Union[ArrayLike, Iterable[Any]]
Table = Union[Path, ArrayLike, Mapping[Any, Any], Iterable[Any]]
Several = Union[_Item, Iterable[_Item]]
