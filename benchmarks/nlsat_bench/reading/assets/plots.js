// The interactive plots.

const PLOT_SETTINGS = {
  responsive: true,
  displaylogo: false,
  // A fixed list, so that no button sends the results anywhere.
  modeBarButtons: [["toImage", "zoom2d", "pan2d", "resetScale2d"]],
  toImageButtonOptions: { format: "svg" },
};
const GREY = "#777777";
const NAMES_IN_A_HINT = 5;
// Points closer than about a marker's radius share one, which keeps large races quick to draw.
const CELLS_AN_AXIS = 120;
// Where a count of zero lies on a logarithmic axis.
const PLACE_OF_ZERO = 0.3;

// Plotly reads a subset of HTML in every label.
function literal(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function axis(title, settings) {
  return { title: { text: literal(title) }, gridcolor: "#eceef1", zeroline: false, ...settings };
}

function layout(title, settings) {
  return {
    title: { text: title, font: { size: 14 } },
    font: { family: "system-ui, sans-serif", size: 12 },
    margin: { l: 64, r: 16, t: 40, b: 48 },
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
  const axes = {
    xaxis: axis("files solved", { rangemode: "tozero" }),
    yaxis: axis("CPU seconds", { type: "log", dtick: 1 }),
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

function groupNeighbours(points, range) {
  const cellOf = (value) => Math.round((Math.log10(value) / (range[1] - range[0])) * CELLS_AN_AXIS);
  const cells = new Map();
  for (const point of points) {
    const key = `${cellOf(point.x)} ${cellOf(point.y)}`;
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
  const range = [Math.log10(low) - 0.15, Math.log10(high) + 0.15];
  if (!isCount) return { type: "log", range, dtick: 1 };
  const powers = Array.from({ length: Math.ceil(range[1]) }, (_, exponent) => 10 ** exponent);
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  const ticktext = [0, ...powers].map(compact.format);
  return { type: "log", range, tickvals: [PLACE_OF_ZERO, ...powers], ticktext };
}

function drawScatter(race, files, metric, pair) {
  const points = scatterPoints(race, files, metric, pair);
  const scale = scatterScale(metric, points);
  const ends = scale.range.map((exponent) => 10 ** exponent);
  const diagonal = { x: ends, y: ends, mode: "lines", line: { color: GREY, width: 1 } };
  const traces = [{ ...diagonal, showlegend: false, hoverinfo: "skip" }];
  for (const [answer, color] of Object.entries(race.answerColours)) {
    const groups = groupNeighbours(points.filter((point) => point.answer === answer), scale.range);
    traces.push({
      name: answer,
      x: groups.map((group) => group[0].x),
      y: groups.map((group) => group[0].y),
      customdata: groups.map((group) => group[0].name),
      hovertext: groups.map(hint),
      hoverinfo: "text",
      mode: "markers",
      marker: { color, size: points.length > 1000 ? 5 : 7, opacity: 0.6 },
    });
  }
  const [xaxis, yaxis] = pair.map((index) => axis(race.entrants[index], structuredClone(scale)));
  const title = `${metric === "time" ? "CPU seconds" : metric} (${points.length} files)`;
  const legend = { orientation: "h", x: 0, y: 1, bgcolor: "rgba(255, 255, 255, 0.6)" };
  return Plotly.react(metric, traces, layout(title, { xaxis, yaxis, legend }), PLOT_SETTINGS);
}
