// Draws the charts that Chart.java describes, with Apache ECharts.
(() => {
  "use strict";
  const PALETTE = ["#2463a8", "#d97d0d", "#2e8b6a", "#8a55b0", "#8c6239", "#2aa3b8"];
  const RED = "#cf2f2f";
  const GREY = "#5d6875";
  const BAND = "#7fa6cf";
  const HEAT = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
  const GRID = { left: 84, right: 32, top: 40, bottom: 56 };

  const rows = (...columns) => columns[0].map((_, i) => columns.map((column) => column[i]));
  const short = (value, digits = 6) => {
    const rounded = Number(Number(value).toPrecision(digits));
    return rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7) ? rounded.toExponential() : String(rounded);
  };
  const line = (data, color, more) => ({ type: "line", data, color, showSymbol: false, lineStyle: { width: 1.6 }, ...more });
  const dots = (data, color, size, opacity) => ({ type: "scatter", data, color, symbolSize: size, itemStyle: { opacity } });
  const custom = (data, color, encode, renderItem) => ({ type: "custom", data, color, encode, clip: true, renderItem });
  const segment = ([x1, y1], [x2, y2], style) => ({ type: "line", shape: { x1, y1, x2, y2 }, style });
  const mark = (values, color, axis) =>
    custom(rows(values, values), color, axis === 0 ? { x: 0, y: -1 } : { x: -1, y: 1 }, ({ coordSys: box }, api) => {
      const [x, y] = api.coord([api.value(0), api.value(1)]);
      const ends = axis === 0 ? [[x, box.y], [x, box.y + box.height]] : [[box.x, y], [box.x + box.width, y]];
      return segment(...ends, { stroke: color, lineWidth: 1.3, lineDash: [5, 4] });
    });

  // Each kind of layer, as ECharts series.
  const KINDS = {
    line: ([x, y], color) => [line(rows(x, y), color, { showSymbol: x.length <= 40 })],
    dashed: ([x, y], color) => [line(rows(x, y), color, { lineStyle: { width: 1.2, type: "dashed" } })],
    steps: ([x, y], color) => [line(rows(x, y), color, { step: "end" })],
    outline: ([x, y], color) => [line(rows(x, y).concat([[x[0], y[0]]]), color, { z: 5 })],
    points: ([x, y], color) => [dots(rows(x, y), color, x.length > 500 ? 3.5 : 6, 0.7)],
    highlights: ([x, y], color) => [{ ...dots(rows(x, y), color, x.length > 500 ? 4 : x.length > 5 ? 7 : 11, 1), z: 6 }],
    labels: ([x, y], color, _, texts) => [
      {
        ...dots(rows(x, y), color, 1, 1),
        label: { show: true, position: "left", distance: 8, color: "#1d2733", formatter: ({ dataIndex }) => texts[dataIndex] },
        labelLayout: { hideOverlap: true },
        z: 7,
      },
    ],
    vertical: ([x], color) => [mark(x, color, 0)],
    horizontal: ([y], color) => [mark(y, color, 1)],
    bars: ([x, y], color) => [
      custom(rows(x, y, y.map(() => 0)), color, { x: 0, y: [1, 2] }, ({ coordSys: box }, api) => {
        const top = api.coord([api.value(0), api.value(1)]);
        const base = api.coord([api.value(0), 0])[1];
        const lineWidth = Math.max(1, Math.min(12, (0.6 * box.width) / x.length));
        return segment(top, [top[0], Number.isFinite(base) ? base : box.y + box.height], { stroke: color, lineWidth });
      }),
    ],
    band: ([x, lower, upper], color) => [
      {
        ...custom([[x[0], lower[0] ?? upper[0]]], color, { x: 0, y: 1 }, ({ coordSys: box }, api) => {
          const edge = (ends, border) =>
            x.map((at, i) => (ends[i] === null ? [api.coord([at, 1])[0], border] : api.coord([at, ends[i]])));
          const points = edge(lower, box.y + box.height).concat(edge(upper, box.y).reverse());
          return { type: "polygon", shape: { points }, style: { fill: color, opacity: 0.25 } };
        }),
        silent: true,
        z: 1,
      },
      ...[lower, upper].map((ends) => line(rows(x, ends), color, { lineStyle: { width: 0.8 }, z: 1 })),
    ],
    intervals: ([estimate, lower, upper], color) => {
      const place = estimate.map((_, i) => i);
      const known = rows(lower, upper, place).filter(([from, to]) => from !== null && to !== null);
      return [
        custom(known, color, { x: [0, 1], y: 2 }, (_, api) =>
          segment(api.coord([api.value(0), api.value(2)]), api.coord([api.value(1), api.value(2)]), { stroke: BAND, lineWidth: 5 })),
        { ...dots(rows(estimate, place), color, 10, 1), z: 6 },
        mark([0], GREY, 0),
      ];
    },
    borders: (ends) => [
      {
        ...custom(rows(...ends), RED, { x: [0, 2], y: [1, 3] }, (_, api) => {
          const [x1, y1] = api.coord([api.value(0), api.value(1)]);
          const [x2, y2] = api.coord([api.value(2), api.value(3)]);
          return { type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: RED, lineWidth: 2, lineCap: "square" } };
        }),
        silent: true,
        z: 5,
      },
    ],
    image: ([x, y, value], color, { block }) => {
      const far = (near) => near.map((at) => at - 0.5 + block);
      const near = (centres) => centres.map((at) => at - 0.5);
      return [
        custom(rows(near(x), near(y), value, far(x), far(y)), color, { x: [0, 3], y: [1, 4] }, (_, api) => {
          const [left, top] = api.coord([api.value(0), api.value(1)]);
          const [right, bottom] = api.coord([api.value(3), api.value(4)]);
          const shape = { x: left, y: top, width: right - left + 0.5, height: bottom - top + 0.5 };
          return { type: "rect", shape, style: { fill: api.visual("color") } };
        }),
      ];
    },
  };
  const FIXED_COLORS = { highlights: RED, band: BAND, dashed: GREY };

  function axis(name, type, nameGap) {
    const axisLabel = { color: "#39434f", hideOverlap: true, ...(type === "time" ? {} : { formatter: (value) => short(value, 10) }) };
    return {
      type, name, nameGap, axisLabel, nameLocation: "middle", scale: true,
      nameTextStyle: { color: "#1d2733", fontSize: 13 },
      axisLine: { show: true, onZero: false, lineStyle: { color: "#8d97a3" } },
      splitLine: { lineStyle: { color: "#edf0f4" } },
    };
  }

  // A logarithmic axis has no place for 0 or less.
  const onScale = (chart, kind, columns) =>
    columns.map((values, i) => {
      const scale = i === 0 && kind !== "horizontal" ? chart.xScale : chart.yScale;
      return scale === "log" ? values.map((value) => (value > 0 ? value : null)) : values;
    });

  function options(chart, width, height) {
    const colors = new Map();
    let used = 0;
    const series = chart.layers.flatMap(({ kind, name, columns, texts }) => {
      if (!colors.has(name)) colors.set(name, FIXED_COLORS[kind] ?? PALETTE[used++ % PALETTE.length]);
      return columns[0].length === 0 ? [] : KINDS[kind](onScale(chart, kind, columns), colors.get(name), chart, texts).map((one) => ({ ...one, name, progressive: 0 }));
    });
    const names = [...new Set(series.map((one) => one.name))];
    const result = {
      series, animation: false, useUTC: true, backgroundColor: "#fff", grid: { ...GRID },
      legend: { show: names.length > 1, type: "scroll", top: 8, data: names, icon: "roundRect", itemWidth: 14, itemHeight: 8 },
      xAxis: axis(chart.xLabel, chart.xScale ?? "value", 32),
      yAxis: axis(chart.yLabel, chart.yScale ?? "value", 62),
      // Rich text is drawn, never parsed as HTML.
      tooltip: {
        renderMode: "richText",
        formatter: ({ seriesName, value: [x, y] }) =>
          chart.categories ? short(x) : `${seriesName}\n${chart.xScale === "time" ? new Date(x).toISOString().slice(0, 10) : short(x)}, ${short(y)}`,
      },
    };
    if (chart.categories) {
      const axisLabel = { color: "#1d2733", interval: 0, width: 100, overflow: "truncate" };
      Object.assign(result.yAxis, { type: "category", data: chart.categories, inverse: true, nameGap: 112, axisLabel });
      result.grid.left = 136;
    }
    if (chart.block) fitImage(result, chart, width, height);
    return result;
  }

  // Square pixels, and a colour scale.
  function fitImage(result, { block, colourRange, layers: [{ name, columns }] }, width, height) {
    const [[left, right], [top, bottom], own] = columns.map((values) =>
      values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]));
    const [least, most] = colourRange ?? own;
    result.legend.show = false;
    const [across, down] = [right - left + block, bottom - top + block];
    const size = Math.min((width - GRID.left - 170) / across, (height - GRID.top - GRID.bottom) / down);
    result.grid = { left: GRID.left, top: GRID.top, width: size * across, height: size * down };
    const whole = { minInterval: 1, axisLabel: { color: "#39434f", showMinLabel: false, showMaxLabel: false } };
    Object.assign(result.xAxis, whole, { min: left - 0.5, max: left - 0.5 + across });
    Object.assign(result.yAxis, whole, { min: top - 0.5, max: top - 0.5 + down, inverse: true, nameGap: 40 });
    result.tooltip.formatter = ({ value: [x, y, level] }) => `${x + 0.5}, ${y + 0.5}\n${short(level)}`;
    result.visualMap = {
      seriesIndex: 0, dimension: 2, min: least, max: most > least ? most : least + 1, inRange: { color: HEAT },
      left: GRID.left + size * across + 16, top: GRID.top, text: [short(most, 3), short(least, 3)],
    };
    result.title = { text: name, left: result.visualMap.left, top: GRID.top - 24, textStyle: { fontSize: 12, fontWeight: "normal" } };
  }

  function saveAsSvg(chart, view, zoom) {
    const holder = document.createElement("div");
    const [width, height] = [view.getWidth(), view.getHeight()];
    const copy = echarts.init(holder, null, { renderer: "svg", width, height });
    const dataZoom = zoom.map(({ startValue, endValue }, i) =>
      ({ type: "inside", filterMode: "none", startValue, endValue, [i === 0 ? "xAxisIndex" : "yAxisIndex"]: 0 }));
    copy.setOption({ ...options(chart, width, height), dataZoom });
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(holder.querySelector("svg"))], { type: "image/svg+xml" }));
    link.download = `${chart.title.replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`;
    link.click();
    copy.dispose();
  }

  const figures = document.querySelectorAll("figure");
  JSON.parse(document.getElementById("charts").textContent).forEach((chart, index) => {
    const element = figures[index].querySelector(".chart");
    if (chart.categories) element.style.height = `${Math.min(4000, 120 + 26 * chart.categories.length)}px`;
    const view = echarts.init(element);
    let zoom;
    view.on("datazoom", ({ batch }) => (zoom = batch));
    const draw = () => {
      zoom = [];
      // The toolbox holds the drag-to-zoom tool. It is always on, so its icons stay out of sight.
      const toolbox = { top: -100, feature: { dataZoom: { filterMode: "none" } } };
      view.setOption({ ...options(chart, view.getWidth(), view.getHeight()), toolbox }, true);
      view.dispatchAction({ type: "takeGlobalCursor", key: "dataZoomSelect", dataZoomSelectActive: true });
    };
    draw();
    figures[index].querySelector(".reset").addEventListener("click", draw);
    figures[index].querySelector(".save").addEventListener("click", () => saveAsSvg(chart, view, zoom));
    window.addEventListener("resize", () => view.resize());
  });
})();
