"""Draws any figure of the format ordstat-figure/1 with Matplotlib."""

import io
from typing import Any

import numpy as np

Figure = dict[str, Any]
_MILLISECONDS_A_DAY = 86_400_000
# In bytes. A noisy image takes fewer pixels, to keep a notebook small.
_LARGEST_PICTURE = 130_000


def draw(figure: Figure, ax: Any) -> Any:
    handles, names = [], []
    for depth, layer in enumerate(figure["layers"]):
        placed = {**layer, **{key: _along(figure["x"], layer[key])
                              for key in ("x", "x_end") if key in layer}}
        handle = _LAYERS[layer["kind"]](ax, placed, 2 + depth / 1000)
        if layer["legend"]:
            handles.append(handle)
            names.append(_plain(layer["name"]))
    _set_axis(ax, "x", figure["x"])
    _set_axis(ax, "y", figure["y"])
    rows = _legend(ax, handles, names) if names else 0
    ax.set_title(_plain(figure["title"]), pad=6 + 14 * rows, wrap=True)
    return ax


def new_axes(figure: Figure) -> Any:
    from matplotlib import pyplot
    return pyplot.figure(**_layout(figure)).add_subplot()


def as_png(figure: Figure) -> bytes:
    """Without pyplot, which would show the picture a second time."""
    from matplotlib.figure import Figure as Canvas
    canvas = Canvas(**_layout(figure))
    draw(figure, canvas.add_subplot())
    for dots in (85, 60, 42, 30):
        picture = io.BytesIO()
        canvas.savefig(picture, format="png", dpi=dots)
        if picture.tell() <= _LARGEST_PICTURE:
            break
    return picture.getvalue()


def _layout(figure: Figure) -> dict[str, Any]:
    height = min(20, 1.5 + 0.2 * len(figure["y"]["categories"]))
    return {"figsize": (7, max(4.6, height)), "constrained_layout": True}


def _plain(text: str) -> str:
    """A user's dollar signs do not start a formula."""
    return text.replace("$", r"\$")


def _along(axis: dict[str, Any], values: Any) -> Any:
    if axis["scale"] != "time":
        return values
    from matplotlib import dates
    epoch = dates.date2num(np.datetime64("1970-01-01"))
    return values / _MILLISECONDS_A_DAY + epoch


def _set_axis(ax: Any, side: str, axis: dict[str, Any]) -> None:
    from matplotlib import dates
    ruler = getattr(ax, side + "axis")
    if axis["scale"] == "log":
        ax.set(**{side + "scale": "log"})
    if axis["scale"] == "time":
        ruler.axis_date()
        ruler.set_major_formatter(
            dates.ConciseDateFormatter(ruler.get_major_locator()))
    if len(axis["categories"]):
        ruler.set_ticks(range(len(axis["categories"])))
        ruler.set_ticklabels(list(map(_plain, axis["categories"])))
    ax.set(**{side + "lim": _along(axis, axis["range"]),
              side + "label": _plain(axis["label"])})


def _legend(ax: Any, handles: list[Any], names: list[str]) -> int:
    """Above the axes, where it covers nothing. Returns its number of rows."""
    width = ax.get_position().width * ax.figure.get_figwidth() * 72
    for columns in range(len(names), 0, -1):
        parts = np.array_split([len(name) for name in names], columns)
        if sum(36 + 4.6 * max(part) for part in parts) <= width:
            break
    ax.legend(handles, names, ncol=columns, loc="lower center", fontsize=8,
              bbox_to_anchor=(0.5, 1), frameon=False, borderaxespad=0)
    return -(-len(names) // columns)


def _points(ax: Any, layer: Figure, depth: float) -> Any:
    return ax.scatter(layer["x"], layer["y"], s=layer["size"] ** 2,
                      color=layer["colour"], alpha=layer["opacity"],
                      linewidths=0, zorder=depth)


def _line(ax: Any, layer: Figure, depth: float) -> Any:
    return ax.plot(layer["x"], layer["y"], color=layer["colour"],
                   linewidth=layer["width"], solid_capstyle="butt",
                   linestyle="--" if layer["dashed"] else "-", zorder=depth)[0]


def _band(ax: Any, layer: Figure, depth: float) -> Any:
    return ax.fill_between(layer["x"], layer["lower"], layer["upper"],
                           color=layer["colour"], alpha=layer["opacity"],
                           linewidth=0, zorder=depth)


def _bars(ax: Any, layer: Figure, depth: float) -> Any:
    gaps = np.full(len(layer["x"]), np.nan)
    strokes = {key: np.column_stack([layer[key], layer[key + "_end"],
                                     gaps]).ravel() for key in "xy"}
    return _line(ax, {**layer, **strokes}, depth)


def _labels(ax: Any, layer: Figure, depth: float) -> Any:
    for x, y, text in zip(layer["x"], layer["y"], layer["texts"]):
        ax.text(x, y, _plain(text), color=layer["colour"], va="center",
                ha=layer["align"], fontsize=layer["size"], zorder=depth)


def _image(ax: Any, layer: Figure, depth: float) -> Any:
    from matplotlib.colors import LinearSegmentedColormap
    least, greatest = layer["range"]
    cells = ax.pcolormesh(
        layer["x"], layer["y"], layer["values"],
        cmap=LinearSegmentedColormap.from_list("", layer["colours"]),
        vmin=least, vmax=greatest, rasterized=True, zorder=depth)
    ax.set_aspect("equal")
    ax.locator_params(integer=True)
    ax.figure.colorbar(cells, cax=ax.inset_axes([1.03, 0, 0.04, 1]),
                       label=_plain(layer["name"]))


_LAYERS = {"points": _points, "line": _line, "band": _band, "bars": _bars,
           "labels": _labels, "image": _image}
