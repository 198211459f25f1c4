// Reads the page's data and connects its controls.

const SCATTER_METRICS = ["time", "conflicts", "stages"];

function byId(id) {
  return document.getElementById(id);
}

function unpackRun([answer, solved, time, conflicts, stages, memory]) {
  const wrong = !solved && ["sat", "unsat"].includes(answer);
  const failed = wrong || ["error", "crash", "rejected"].includes(answer);
  const label = wrong ? `wrong: ${answer}` : answer;
  return { answer, solved, time, conflicts, stages, memory, failed, label };
}

function readRace() {
  const race = JSON.parse(byId("data").textContent);
  for (const file of race.files) {
    file.runs = file.runs.map(unpackRun);
    const answers = file.runs.filter((run) => run.solved).map((run) => run.answer);
    file.answer = [...new Set(answers)].join(", ");
  }
  return race;
}

async function start() {
  const race = readRace();
  const table = new FileTable(race.entrants);

  function chosenFiles() {
    const family = byId("family").value;
    return race.files.filter((file) => family === "" || file.family === family);
  }

  function drawScatters() {
    const pair = [Number(byId("across").value), Number(byId("up").value)];
    const onPick = (name) => table.find(name);
    const draw = (metric) => drawScatter(race, chosenFiles(), metric, pair, onPick);
    return Promise.all(SCATTER_METRICS.map(draw));
  }

  function drawAll() {
    table.show(chosenFiles());
    return Promise.all([drawCactus(race, chosenFiles()), drawScatters()]);
  }

  byId("family").addEventListener("input", drawAll);
  byId("across").addEventListener("input", drawScatters);
  byId("up").addEventListener("input", drawScatters);
  await drawAll();
  document.body.dataset.state = "ready";
}

start();
