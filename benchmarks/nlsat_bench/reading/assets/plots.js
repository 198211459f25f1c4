// The interactive plots.

const PLOT_SETTINGS = {
  responsive: true,
  displaylogo: false,
  // A fixed list, so that no button sends the results anywhere.
  modeBarButtons: [["toImage", "zoom2d", "pan2d", "autoScale2d"]],
  doubleClick: "autosize",
  toImageButtonOptions: { format: "svg" },
};
const GREY = "#777777";
const NAMES_IN_A_HINT = 5;
// Points that would overlap on screen share a marker, which keeps large races quick to draw.
const CELLS_AN_AXIS = { sparse: 120, crowded: 45 };
const CROWD = 1000;
// Where a count of zero lies on a logarithmic axis.
const PLACE_OF_ZERO = 0.3;

// Plotly reads a subset of HTML in every label.
function literal(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function axis(title, settings) {
  return { title: { text: literal(title) }, gridcolor: "#eceef1", zeroline: false, ...settings };
}

function logRange(low, high) {
  return [Math.log10(low) - 0.15, Math.log10(high) + 0.15];
}

function layout(title, settings) {
  return {
    title: { text: title, font: { size: 14 }, y: 0.97 },
    font: { family: "system-ui, sans-serif", size: 12 },
    margin: { l: 64, r: 16, t: 56, b: 48 },
    hovermode: "closest",
    showlegend: true,
    ...settings,
  };
}

function cactusLine(race, name, times, line) {
  const solved = times.filter(Number.isFinite).sort((a, b) => a - b);
  return {
    name: `${literal(name)} (${solved.length})`,
    x: solved.map((_, index) => index + 1),
    y: solved.map((time) => Math.max(time, race.shortestTime)),
    mode: solved.length > 100 ? "lines" : "lines+markers",
    marker: { size: 4 },
    line,
    hovertemplate: "%{x} files within %{y} s each",
  };
}

function drawCactus(race, files) {
  const timeOf = (run) => (run.solved ? run.time : Infinity);
  const lines = race.entrants.map((name, index) => {
    const color = race.entrantColours[index % race.entrantColours.length];
    return cactusLine(race, name, files.map((file) => timeOf(file.runs[index])), { color });
  });
  if (race.entrants.length > 1) {
    const times = files.map((file) => Math.min(...file.runs.map(timeOf)));
    lines.push(cactusLine(race, race.virtualBest, times, { color: GREY, dash: "dot" }));
  }
  const quickest = Math.min(0.01, ...lines.map((line) => line.y[0] ?? Infinity));
  const range = logRange(quickest, Math.max(race.timeLimit, quickest));
  const axes = {
    xaxis: axis("files solved", { rangemode: "tozero" }),
    yaxis: axis("CPU seconds", { type: "log", range, dtick: 1 }),
  };
  return Plotly.react("cactus", lines, layout("Files solved within a time", axes), PLOT_SETTINGS);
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
      const shown = runs.map((run) => (run.solved ? run[metric] : run.label));
      points.push({ x, y, name: file.name, answer: solving.answer, shown });
    }
  }
  return points;
}

// Where a value lies on an axis: from 0 to 1 if it is in view.
function placeIn([low, high], value) {
  return (Math.log10(value) - low) / (high - low);
}

function groupsInView(points, [xRange, yRange]) {
  const inView = points
    .map((point) => ({ point, place: [placeIn(xRange, point.x), placeIn(yRange, point.y)] }))
    .filter(({ place }) => place.every((share) => share >= 0 && share <= 1));
  const cellCount = inView.length > CROWD ? CELLS_AN_AXIS.crowded : CELLS_AN_AXIS.sparse;
  const cells = new Map();
  for (const { point, place } of inView) {
    const key = `${point.answer} ${place.map((share) => Math.round(share * cellCount))}`;
    if (!cells.has(key)) cells.set(key, []);
    cells.get(key).push(point);
  }
  return [...cells.values()];
}

function hint(group) {
  const lines = group
    .slice(0, NAMES_IN_A_HINT)
    .map((point) => `${literal(point.name)}: ${point.shown.join(" against ")}`);
  if (group.length > lines.length) lines.push(`and ${group.length - lines.length} more`);
  return lines.join("<br>");
}

function scatterScale(metric, points) {
  const values = points.flatMap((point) => [point.x, point.y]);
  const isCount = metric !== "time";
  const low = isCount ? PLACE_OF_ZERO : values.reduce((a, b) => Math.min(a, b), 0.01);
  const high = values.reduce((a, b) => Math.max(a, b), isCount ? 10 : 0.1);
  const range = logRange(low, high);
  if (!isCount) return { type: "log", range, dtick: 1 };
  const powers = Array.from({ length: Math.ceil(range[1]) }, (_, exponent) => 10 ** exponent);
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  const ticktext = [0, ...powers].map(compact.format);
  return { type: "log", range, tickvals: [PLACE_OF_ZERO, ...powers], ticktext };
}

function scatterTrace(answer, color, groups) {
  return {
    name: answer,
    x: groups.map((group) => group[0].x),
    y: groups.map((group) => group[0].y),
    customdata: groups.map((group) => group[0].name),
    hovertext: groups.map(hint),
    hoverinfo: "text",
    mode: "markers",
    marker: { color, size: 7, opacity: 0.55 },
  };
}

// `view` holds the ranges of both axes after a zoom, so that shared markers come apart.
function drawScatter(race, files, metric, pair, view) {
  const points = scatterPoints(race, files, metric, pair);
  const scale = scatterScale(metric, points);
  const ranges = view ?? [scale.range, scale.range];
  const groups = groupsInView(points, ranges);
  const traces = Object.entries(race.answerColours).map(([answer, color]) =>
    scatterTrace(answer, color, groups.filter((group) => group[0].answer === answer)),
  );
  const ends = scale.range.map((exponent) => 10 ** exponent);
  const line = { color: "#333333", width: 1 };
  traces.push({ x: ends, y: ends, mode: "lines", line, showlegend: false, hoverinfo: "skip" });

  const [xaxis, yaxis] = pair.map((entrant, index) =>
    axis(race.entrants[entrant], { ...scale, range: [...ranges[index]] }),
  );
  const title = `${metric === "time" ? "CPU seconds" : metric} (${points.length} files)`;
  const legend = { orientation: "h", x: 0, y: 1, yanchor: "bottom" };
  return Plotly.react(metric, traces, layout(title, { xaxis, yaxis, legend }), PLOT_SETTINGS);
}
