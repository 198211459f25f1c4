// The table of files, which sorts and filters.

const ROWS_A_PAGE = 200;

const solverCount = (file) => file.runs.filter((run) => run.solved).length;
const OUTCOMES = {
  all: () => true,
  some: (file) => solverCount(file) > 0 && solverCount(file) < file.runs.length,
  unique: (file) => solverCount(file) === 1,
  none: (file) => solverCount(file) === 0,
  sat: (file) => file.answer.split(", ").includes("sat"),
  unsat: (file) => file.answer.split(", ").includes("unsat"),
  failed: (file) => file.runs.some((run) => run.failed),
};

class FileTable {
  constructor(entrants) {
    this.table = byId("file-table");
    this.files = [];
    this.sortColumn = 0;
    this.ascending = true;
    this.rowLimit = ROWS_A_PAGE;
    this.textFields = ["name", "family", "answer"];
    this.addHeader(["File", "Family", "Answer", ...entrants]);
    for (const id of ["search", "outcome", "quantity"]) {
      byId(id).addEventListener("input", () => this.show(this.files));
    }
    byId("more").addEventListener("click", () => {
      this.rowLimit *= 2;
      this.draw();
    });
  }

  addHeader(titles) {
    const row = this.table.tHead.insertRow();
    titles.forEach((title, column) => {
      const cell = row.appendChild(document.createElement("th"));
      cell.classList.toggle("text", column < this.textFields.length);
      const button = cell.appendChild(document.createElement("button"));
      button.textContent = title;
      button.addEventListener("click", () => {
        this.ascending = column !== this.sortColumn || !this.ascending;
        this.sortColumn = column;
        this.draw();
      });
    });
  }

  show(files) {
    this.files = files;
    this.rowLimit = ROWS_A_PAGE;
    this.draw();
  }

  find(name) {
    byId("search").value = name;
    byId("outcome").value = "all";
    this.show(this.files);
    byId("files").scrollIntoView({ behavior: "smooth" });
  }

  draw() {
    const wanted = byId("search").value.trim().toLowerCase();
    const matches = this.files
      .filter((file) => file.name.toLowerCase().includes(wanted))
      .filter(OUTCOMES[byId("outcome").value]);
    const compare = this.comparison();
    matches.sort(this.ascending ? compare : (a, b) => compare(b, a));
    const rows = matches.slice(0, this.rowLimit).map((file) => this.row(file));
    this.table.tBodies[0].replaceChildren(...rows);
    const direction = this.ascending ? "ascending" : "descending";
    for (const cell of this.table.tHead.rows[0].cells) {
      cell.setAttribute("aria-sort", cell.cellIndex === this.sortColumn ? direction : "none");
    }
    byId("count").textContent = `${matches.length} of ${this.files.length} files`;
    byId("more").hidden = matches.length <= this.rowLimit;
  }

  comparison() {
    const field = this.textFields[this.sortColumn];
    if (field) {
      const collator = new Intl.Collator("en", { numeric: true });
      return (a, b) => collator.compare(a[field], b[field]);
    }
    const quantity = byId("quantity").value;
    const entrant = this.sortColumn - this.textFields.length;
    const key = (file) => solvedValue(file.runs[entrant], quantity);
    return (a, b) => key(a) - key(b);
  }

  row(file) {
    const row = document.createElement("tr");
    for (const field of this.textFields) {
      Object.assign(row.insertCell(), { textContent: file[field], className: "text" });
    }
    const quantity = byId("quantity").value;
    const values = file.runs.map((run) => solvedValue(run, quantity));
    const least = Math.min(...values);
    const hasWinner = least < Math.max(...values);
    file.runs.forEach((run, index) => {
      const cell = row.insertCell();
      const value = quantity === "time" ? run.time.toFixed(3) : (run[quantity] ?? "-");
      cell.textContent = run.solved ? value : run.label;
      cell.title = `${run.answer}, ${run.time} s, ${run.memory} MB`;
      if (!run.solved) cell.className = run.failed ? "failed" : "unsolved";
      else if (hasWinner && values[index] === least) cell.className = "best";
    });
    return row;
  }
}

// Runs without a value sort after all others.
function solvedValue(run, quantity) {
  return (run.solved ? run[quantity] : null) ?? Number.MAX_VALUE;
}
