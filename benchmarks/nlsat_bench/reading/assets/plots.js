// The interactive plots. Bokeh draws on a canvas, which stays quick with many points.

const GREY = "#777777";
const NAMES_IN_A_HINT = 5;
// Where a count of zero lies on a logarithmic axis.
const PLACE_OF_ZERO = 0.3;
const AXIS_MARGIN = 1.4;

// Bokeh's view of each plot, by the id of its element.
const plotViews = new Map();

async function showPlot(id, figure) {
  // Bokeh leaves elements of its own behind, so each figure gets a new holder.
  const holder = Object.assign(document.createElement("div"), { className: "holder" });
  byId(id).replaceChildren(holder);
  const showing = Bokeh.Plotting.show(figure, holder);
  const previous = plotViews.get(id);
  plotViews.set(id, showing);
  (await previous)?.remove();
  await showing;
}

function newFigure(title, labels, tooltips, settings) {
  const figure = Bokeh.Plotting.figure({
    title,
    sizing_mode: "stretch_both",
    tools: "box_zoom,pan,reset,save",
    active_drag: "box_zoom",
    toolbar_location: "above",
    y_axis_type: "log",
    ...settings,
  });
  figure.toolbar.logo = null;
  figure.add_tools(new Bokeh.HoverTool({ tooltips, limit: NAMES_IN_A_HINT, renderers: [] }));
  [figure.xaxis, figure.yaxis].forEach((axis, index) => {
    // Bokeh would look for formulas in a bare string.
    axis.axis_label = new Bokeh.Models.PlainText({ text: labels[index] });
    axis.axis_label_text_font_style = "normal";
  });
  return figure;
}

function addToHover(figure, renderer) {
  const hover = figure.toolbar.tools.find((tool) => tool instanceof Bokeh.HoverTool);
  hover.renderers = [...hover.renderers, renderer];
}

function addLegend(figure, renderersByLabel, place, settings) {
  const items = renderersByLabel.map(
    ([label, renderer]) => new Bokeh.LegendItem({ label: { value: label }, renderers: [renderer] }),
  );
  const legend = { items, click_policy: "hide", border_line_color: null, margin: 4, padding: 2 };
  figure.add_layout(new Bokeh.Legend({ ...legend, ...settings }), place);
}

// Labels the powers of ten as ordinary numbers.
function labelDecades(axis, [low, high], isCount) {
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  const labels = new Map(isCount ? [[PLACE_OF_ZERO, "0"]] : []);
  for (let exponent = Math.ceil(Math.log10(low)); 10 ** exponent <= high; exponent++) {
    labels.set(10 ** exponent, compact.format(10 ** exponent));
  }
  axis.ticker = new Bokeh.FixedTicker({ ticks: [...labels.keys()] });
  axis.major_label_overrides = labels;
}

function rangeAround(values, low, high) {
  return [
    values.reduce((a, b) => Math.min(a, b), low) / AXIS_MARGIN,
    values.reduce((a, b) => Math.max(a, b), high) * AXIS_MARGIN,
  ];
}

function cactusCurves(race, files) {
  const timeOf = (run) => (run.solved ? Math.max(run.time, race.shortestTime) : Infinity);
  const curves = race.entrants.map((name, index) => ({
    name,
    times: files.map((file) => timeOf(file.runs[index])),
    style: { line_color: race.entrantColours[index % race.entrantColours.length] },
  }));
  if (race.entrants.length > 1) {
    const times = files.map((file) => Math.min(...file.runs.map(timeOf)));
    const style = { line_color: GREY, line_dash: "dotted" };
    curves.push({ name: race.virtualBest, times, style });
  }
  for (const curve of curves) {
    curve.times = curve.times.filter(Number.isFinite).sort((a, b) => a - b);
  }
  return curves;
}

function drawCactus(race, files) {
  const curves = cactusCurves(race, files);
  const range = rangeAround(curves.flatMap((curve) => curve.times), 0.01, race.timeLimit);
  const labels = ["files solved", "CPU seconds"];
  const hint = "$name: @x files within @y{0.000} s each";
  const ranges = { x_range: [0, 1.02 * files.length + 0.5], y_range: range };
  const figure = newFigure("Files solved within a time", labels, hint, ranges);
  labelDecades(figure.yaxis, range, false);
  const lines = curves.map(({ name, times, style }) => {
    const counts = times.map((_, index) => index + 1);
    const line = figure.line(counts, times, { line_width: 2, ...style });
    line.name = name;
    addToHover(figure, line);
    return [`${name} (${times.length})`, line];
  });
  addLegend(figure, lines, "center", { location: "top_left" });
  return showPlot("cactus", figure);
}

function scatterPoints(race, files, metric, pair) {
  const unsolved = metric === "time" ? race.timeLimit : null;
  const floor = metric === "time" ? race.shortestTime : PLACE_OF_ZERO;
  const points = [];
  for (const file of files) {
    const runs = pair.map((index) => file.runs[index]);
    const values = runs.map((run) => (run.solved ? run[metric] : unsolved));
    const solving = runs.find((run) => run.solved);
    if (solving && !values.includes(null)) {
      const [x, y] = values.map((value) => Math.max(value, floor));
      const shown = runs.map((run) => (run.solved ? run[metric] : run.label)).join(" against ");
      points.push({ x, y, file: file.name, answer: solving.answer, shown });
    }
  }
  return points;
}

function addMarkers(figure, points, style, onPick) {
  const columns = ["x", "y", "file", "shown"].map((key) => [key, points.map((p) => p[key])]);
  const source = new Bokeh.ColumnDataSource({ data: Object.fromEntries(columns) });
  source.selected.properties.indices.change.connect(() => {
    if (source.selected.indices.length > 0) onPick(points[source.selected.indices[0]].file);
  });
  const markers = figure.scatter({ field: "x" }, { field: "y" }, { source, ...style });
  markers.nonselection_glyph = null;
  addToHover(figure, markers);
  return markers;
}

// Calls `onPick` with the name of a file whose point is clicked.
function drawScatter(race, files, metric, pair, onPick) {
  const points = scatterPoints(race, files, metric, pair);
  const values = points.flatMap((point) => [point.x, point.y]);
  const isCount = metric !== "time";
  const range = isCount ? rangeAround(values, PLACE_OF_ZERO, 10) : rangeAround(values, 0.01, 0.1);
  const title = `${isCount ? metric : "CPU seconds"} (${points.length} files)`;
  const labels = pair.map((index) => race.entrants[index]);
  const scales = { x_axis_type: "log", x_range: range, y_range: range };
  const figure = newFigure(title, labels, "@file: @shown", scales);
  figure.add_tools(new Bokeh.TapTool({ visible: false }));
  labelDecades(figure.xaxis, range, isCount);
  labelDecades(figure.yaxis, range, isCount);

  const isCrowded = points.length > 1000;
  const weight = isCrowded ? { size: 4, fill_alpha: 0.35 } : { size: 7, fill_alpha: 0.6 };
  const markers = Object.entries(race.answerColours).map(([answer, colour]) => {
    const own = points.filter((point) => point.answer === answer);
    const style = { fill_color: colour, line_color: null, ...weight };
    return [answer, addMarkers(figure, own, style, onPick)];
  });
  figure.line(range, range, { line_color: "#333333" });
  addLegend(figure, markers, "below", { orientation: "horizontal", location: "center" });
  return showPlot(metric, figure);
}
