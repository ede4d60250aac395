"""A call, and its result."""

import base64
import contextlib
import html
import os
import pathlib
import tempfile
import warnings
import webbrowser
from collections.abc import Iterator, Mapping
from typing import Any, Optional

import numpy as np

from . import _figures, _frames, _server, _values
from ._errors import InputError, JavaError, OrdstatWarning

_ERRORS = {"input": InputError, "memory": MemoryError}
# A notebook shows the text even if the table or the figure cannot be made.
_NOT_AT_HAND = (ImportError, InputError, JavaError, MemoryError)


class Result(Mapping[str, Any]):
    """A command's result. Its fields are attributes and also keys.

    It prints as the command's text, and a notebook adds its table and figure.
    """

    __module__ = "ordstat"
    # For a result that an earlier release has pickled.
    _indexes: dict[str, Any] = {}

    def __init__(self, request: dict[str, Any], arrays: list[Any],
                 answer: dict[str, Any], indexes: dict[str, Any]) -> None:
        self._indexes = indexes
        self._request = request
        self._arrays = arrays
        self._answer = answer

    def __getitem__(self, name: str) -> Any:
        return self._answer["fields"][name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._answer["fields"])

    def __len__(self) -> int:
        return len(self._answer["fields"])

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name.removesuffix("_") not in self:
            raise AttributeError(
                f"The result has no {name!r}. It has: {', '.join(self)}.")
        return self[name.removesuffix("_")]

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and _same(dict(self), dict(other))

    def __repr__(self) -> str:
        return str(self._answer["text"]).rstrip("\n")

    @property
    def table(self) -> Any:
        """The main table as `to_frame` gives it, or else the field `table`.

        Without pandas it is a dict of arrays.
        """
        if "table" in self:
            return self["table"]
        try:
            return self.to_frame()
        except ImportError:
            table = self._part("table")
            return dict(zip(table["names"], map(np.asanyarray,
                                                table["columns"])))

    def to_frame(self) -> Any:
        """The main table, as a new pandas data frame."""
        import pandas
        table = self._part("table")
        frame = pandas.DataFrame(dict(enumerate(
            pandas.arrays.BooleanArray(cells.data, cells.mask)
            if isinstance(cells, np.ma.MaskedArray) else cells
            for cells in table["columns"])))
        frame.columns = table["names"]
        if table["names"][:1] == [""]:
            labels = pandas.Index(frame.iloc[:, 0]).rename(None)
            frame = frame.iloc[:, 1:].set_index(labels)
        for source in self._answer.get("following", []):
            index = self._indexes.get(source["argument"])
            if index is not None and "table" in source["fields"]:
                index = index[source["rows"]] if "rows" in source else index
                # pandas cannot sort or group by a name that stands for both.
                frame.index = index.set_names(
                    [None if name in frame else name for name in index.names])
        return frame

    @property
    def figures(self) -> list[dict[str, Any]]:
        """The figures as values: each has a title, axes and layers."""
        return list(self._part("figures"))

    def plot(self, ax: Any = None, which: int = 0) -> Any:
        """Draws one of `figures` with Matplotlib, and returns its axes."""
        figures = self.figures
        if not -len(figures) <= which < len(figures):
            raise InputError(f"`which` is {which}, but the result has "
                             f"{len(figures)} figures, counted from 0.")
        figure = figures[which]
        return _figures.draw(figure, ax or _figures.new_axes(figure))

    @property
    def page(self) -> str:
        """A self-contained HTML page with the figures."""
        return str(self._part("page"))

    def show(self) -> None:
        """Opens the page in the browser."""
        with tempfile.NamedTemporaryFile(
                "w", encoding="utf-8", suffix=".html", delete=False) as file:
            file.write(self.page)
        webbrowser.open(pathlib.Path(file.name).as_uri())

    def _repr_html_(self) -> str:
        picture = self._picture()
        return self._text_and_table() + (
            f'<img alt="figure" src="data:image/png;base64,{picture}">'
            if picture else "")

    def _ipython_display_(self) -> None:
        """The picture goes by itself, or an untrusted notebook would drop it."""
        from IPython.display import publish_display_data
        publish_display_data({"text/plain": repr(self),
                              "text/html": self._text_and_table()})
        if picture := self._picture():
            title = self.figures[0]["title"]
            publish_display_data({"text/plain": f"<Figure: {title}>",
                                  "image/png": picture})

    def _text_and_table(self) -> str:
        text = f"<pre>{html.escape(repr(self))}</pre>"
        with contextlib.suppress(*_NOT_AT_HAND):
            return text + str(self.to_frame().to_html(max_rows=10, max_cols=12))
        return text

    def _picture(self) -> Optional[str]:
        with contextlib.suppress(*_NOT_AT_HAND):
            for figure in self.figures[:1]:
                return base64.b64encode(_figures.as_png(figure)).decode()
        return None

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _part(self, name: str) -> Any:
        """Java holds only its last result, and makes an older one again."""
        if name not in self._answer:
            answer = _ask({"recall": self._answer["id"], "wants": name}, [])
            if "gone" in answer:
                answer = _ask({**self._request, "wants": name,
                               "stamp": self._answer["stamp"]}, self._arrays)
                self._answer["id"] = answer["id"]
            self._answer[name] = answer[name]
        return self._answer[name]


def _same(one: Any, other: Any) -> bool:
    try:
        np.testing.assert_equal(one, other)
    except AssertionError:
        return False
    return True


def _ask(head: dict[str, Any], arrays: list[Any]) -> dict[str, Any]:
    answer: dict[str, Any] = _server.exchange(head, arrays)
    if "error" in answer:
        raise _ERRORS.get(answer["error"], JavaError)(answer["message"])
    return answer


def _encode(name: str, value: Any, arrays: list[Any]) -> dict[str, Any]:
    if not isinstance(value, Result):
        return _values.encode(name, value, arrays)
    if "model" not in value._answer:
        raise InputError(f"`{name}` is a result, but not a fitted model. "
                         "Pass its table or one of its fields.")
    model = _values.Column("", "text", [value._answer["model"]])
    return _values.describe(name, "model", [model], None, arrays)


def call(command: str, arguments: Mapping[str, Any]) -> Result:
    """Runs a command with those of the arguments that are not None."""
    given = _frames.completed(arguments)
    arrays: list[Any] = []
    request = {
        "language": "python",
        "command": command,
        "directory": os.getcwd(),
        "arguments": {name: _encode(name, value, arrays)
                      for name, value in given.items()},
    }
    result = Result(request, arrays, _ask(request, arrays),
                    _frames.indexes(given))
    for caveat in result["caveats"]:
        if caveat["severity"] == "doubt":
            warnings.warn(OrdstatWarning(caveat["message"], caveat["kind"],
                                         caveat["remedy"]), stacklevel=3)
    return result
