// Draws the figures that Figure.java describes, with Apache ECharts.
(() => {
  "use strict";
  const GRID = { left: 84, right: 32, top: 40, bottom: 56 };
  const PIXELS_A_POINT = 4 / 3;

  const rows = (...columns) => columns[0].map((_, i) => columns.map((column) => column[i]));
  const short = (value, digits = 6) => {
    const rounded = Number(Number(value).toPrecision(digits));
    return rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7) ? rounded.toExponential() : String(rounded);
  };
  const custom = (data, encode, renderItem) => ({ type: "custom", data, encode, clip: true, renderItem });

  // Each kind of layer, as an ECharts series.
  const KINDS = {
    points: ({ x, y, size, opacity }) => ({ type: "scatter", data: rows(x, y), symbolSize: size * PIXELS_A_POINT, itemStyle: { opacity } }),
    line: ({ x, y, width, dashed }) =>
      ({ type: "line", data: rows(x, y), showSymbol: false, lineStyle: { width: width * PIXELS_A_POINT, type: dashed ? "dashed" : "solid" } }),
    band: ({ x, lower, upper, colour, opacity }) => ({
      ...custom([[x[0], lower[0]]], { x: 0, y: 1 }, (_, api) => {
        const points = rows(x, lower).concat(rows(x, upper).reverse()).map((point) => api.coord(point));
        return { type: "polygon", shape: { points }, style: { fill: colour, opacity } };
      }),
      silent: true,
    }),
    bars: ({ x, y, x_end, y_end, colour, width, dashed }) =>
      custom(rows(x_end, y_end, x, y), { x: [0, 2], y: [1, 3] }, (_, api) => {
        const [[x2, y2], [x1, y1]] = [0, 2].map((first) => api.coord([api.value(first), api.value(first + 1)]));
        return { type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: colour, lineWidth: width * PIXELS_A_POINT, lineDash: dashed ? [5, 4] : null } };
      }),
    labels: ({ x, y, texts, colour, size, align }) => ({
      type: "scatter", data: rows(x, y), symbolSize: 0.1, silent: true, itemStyle: { opacity: 1 },
      label: {
        show: true, position: align === "left" ? "right" : "left", distance: 2, color: colour, fontSize: 1.5 * size,
        formatter: ({ dataIndex }) => texts[dataIndex],
      },
    }),
    image: ({ x, y, values, unknown, range }) => {
      const cells = values.flatMap((row, j) => row.map((value, i) => [x[i], y[j], value, x[i + 1], y[j + 1], 0]));
      for (const [i, j] of unknown) cells.push([x[i], y[j], range[0], x[i + 1], y[j + 1], 1]);
      return custom(cells.filter((cell) => cell[2] !== null), { x: [0, 3], y: [1, 4] }, (_, api) => {
        const [left, top] = api.coord([api.value(0), api.value(1)]);
        const [right, bottom] = api.coord([api.value(3), api.value(4)]);
        const shape = { x: left, y: top, width: right - left + 0.5, height: bottom - top + 0.5 };
        return { type: "rect", shape, style: { fill: api.value(5) ? "#c8ccd2" : api.visual("color") } };
      });
    },
  };

  function axis({ label, scale, range: [from, to], categories }, nameGap) {
    // The ends are no round numbers. But a logarithmic axis has its other labels only at the powers of ten.
    const ends = scale === "log" && to / from < 100;
    const axisLabel = { color: "#39434f", hideOverlap: true, showMinLabel: ends, showMaxLabel: ends };
    if (scale !== "time") axisLabel.formatter = (value) => short(value, ends ? 2 : 10);
    const result = {
      type: scale === "linear" ? "value" : scale, name: label, nameGap, axisLabel, nameLocation: "middle",
      min: Math.min(from, to), max: Math.max(from, to), inverse: from > to,
      nameTextStyle: { color: "#1d2733", fontSize: 13 },
      axisLine: { show: true, onZero: false, lineStyle: { color: "#8d97a3" } },
      splitLine: { lineStyle: { color: "#edf0f4" } },
    };
    if (categories.length === 0) return result;
    Object.assign(axisLabel, { color: "#1d2733", width: 100, overflow: "truncate", formatter: (value) => categories[value] ?? "" });
    return { ...result, minInterval: 1, maxInterval: 1, nameGap: 112 };
  }

  function options({ x, y, layers }, width, height) {
    const listed = layers.filter((layer) => layer.legend).map((layer) => layer.name);
    const named = y.categories.length > 0;
    const result = {
      series: layers.map((layer, z) => ({ ...KINDS[layer.kind](layer), name: layer.name, color: layer.colour, z: z + 1, progressive: 0 })),
      animation: false, useUTC: true, backgroundColor: "#fff", grid: { ...GRID, left: named ? 136 : GRID.left },
      legend: { show: listed.length > 0, type: "scroll", top: 8, data: listed, icon: "roundRect", itemWidth: 14, itemHeight: 8 },
      xAxis: axis(x, 32),
      yAxis: axis(y, 62),
      // Rich text is drawn, never parsed as HTML.
      tooltip: {
        renderMode: "richText",
        formatter: ({ seriesName, value: [across, up] }) =>
          named ? short(across) : `${seriesName}\n${x.scale === "time" ? new Date(across).toISOString().slice(0, 10) : short(across)}, ${short(up)}`,
      },
    };
    if (layers[0]?.kind === "image") fitImage(result, layers[0], width, height);
    return result;
  }

  // Square pixels, and a colour scale.
  function fitImage(result, { name, x, y, colours, range: [least, most] }, width, height) {
    const [across, down] = [x, y].map((edges) => edges[edges.length - 1] - edges[0]);
    const size = Math.min((width - GRID.left - 170) / across, (height - GRID.top - GRID.bottom) / down);
    result.grid = { left: GRID.left, top: GRID.top, width: size * across, height: size * down };
    result.xAxis.minInterval = result.yAxis.minInterval = 1;
    result.yAxis.nameGap = 40;
    result.tooltip.formatter = ({ seriesIndex, value: [left, top, level] }) => (seriesIndex === 0 ? `${left + 0.5}, ${top + 0.5}\n${short(level)}` : "");
    result.visualMap = {
      seriesIndex: 0, dimension: 2, min: least, max: most, inRange: { color: colours },
      left: GRID.left + size * across + 16, top: GRID.top, text: [short(most, 3), short(least, 3)],
    };
    result.title = { text: name, left: result.visualMap.left, top: GRID.top - 24, textStyle: { fontSize: 12, fontWeight: "normal" } };
  }

  function saveAsSvg(figure, view, zoom) {
    const holder = document.createElement("div");
    const [width, height] = [view.getWidth(), view.getHeight()];
    const copy = echarts.init(holder, null, { renderer: "svg", width, height });
    const dataZoom = zoom.map(({ startValue, endValue }, i) =>
      ({ type: "inside", filterMode: "none", startValue, endValue, [i === 0 ? "xAxisIndex" : "yAxisIndex"]: 0 }));
    copy.setOption({ ...options(figure, width, height), dataZoom });
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(holder.querySelector("svg"))], { type: "image/svg+xml" }));
    link.download = `${figure.title.replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`;
    link.click();
    copy.dispose();
  }

  const frames = document.querySelectorAll("figure");
  JSON.parse(document.getElementById("charts").textContent).forEach((figure, index) => {
    const element = frames[index].querySelector(".chart");
    const named = figure.y.categories.length;
    if (named > 0) element.style.height = `${Math.min(4000, 146 + 26 * named)}px`;
    const view = echarts.init(element);
    let zoom;
    view.on("datazoom", ({ batch }) => (zoom = batch));
    const draw = () => {
      zoom = [];
      // The toolbox holds the drag-to-zoom tool. It is always on, so its icons stay out of sight.
      const toolbox = { top: -100, feature: { dataZoom: { filterMode: "none" } } };
      view.setOption({ ...options(figure, view.getWidth(), view.getHeight()), toolbox }, true);
      view.dispatchAction({ type: "takeGlobalCursor", key: "dataZoomSelect", dataZoomSelectActive: true });
    };
    draw();
    frames[index].querySelector(".reset").addEventListener("click", draw);
    frames[index].querySelector(".save").addEventListener("click", () => saveAsSvg(figure, view, zoom));
    window.addEventListener("resize", () => view.resize());
  });
})();
