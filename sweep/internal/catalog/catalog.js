// Shows a cell's governing check, ratio and explain command when it is pointed at, tapped or focused.
const detail = document.getElementById("detail");
const sections = [...document.querySelectorAll("section.table")];
/** @type {Cell} */
let picked = null; // a tapped cell stays on show, so that its command can be copied

/** @type {(text: string) => Site} */
const pointsOf = (text) => text.split(".").map(Number);
/** @type {(cell: Cell) => Verdict} */
const verdictOf = (cell) => lookup.verdicts[Number(cell.dataset.why)];
/** @type {(verdict: Verdict) => string[]} */
const notesOf = (verdict) => (verdict.notes ?? "").split("\n").filter(Boolean);
/** @type {(text: string, term: Term) => string} */
const withUnit = (text, { unit }) => (!unit ? text : unit === "°" ? text + unit : `${text} ${unit}`);
/** @type {<T>(...parts: T[]) => T[]} */
const present = (...parts) => parts.filter(Boolean);

/** @type {(verdict: Verdict, ratio: string) => string[]} */
function governing(verdict, ratio) {
  const highest = present(ratio, verdict.highest).join(", in ");
  return present(verdict.governs && `Governed by: ${verdict.governs}`, ratio && `Highest demand/capacity ratio: ${highest}`);
}

/** @param {Cell} cell */
function show(cell) {
  detail.hidden = !cell;
  if (!cell) return;
  const [summary, command] = detail.children;
  const verdict = verdictOf(cell);
  const { subhead } = lookup.tables[sections.indexOf(cell.closest("section"))];
  const at = pointsOf(cell.dataset.case);
  summary.textContent = present(
    verdict.failure && `Status: ${verdict.failure}`,
    ...governing(verdict, cell.dataset.ratio),
    verdict.subhead && `${subhead.label}: ${withUnit(verdict.subhead, subhead)}`,
    ...notesOf(verdict),
  ).join(" · ");
  const inputs = lookup.axes.map((axis, a) => axis.points[at[a]].arguments);
  command.textContent = lookup.command + inputs.join("");
}

/** @param {Cell} cell */
function pick(cell) {
  picked?.classList.remove("picked");
  picked = cell;
  picked?.classList.add("picked");
  show(cell);
}

/** Each table is one stop of the Tab key, and the arrows move within it. @param {Cell} cell */
function focusCell(cell) {
  cell.closest("table").querySelector("td[tabindex='0']").setAttribute("tabindex", "-1");
  cell.tabIndex = 0;
  cell.focus();
}

/** @type {(cell: Cell, step: number[]) => Cell} */
function neighbor(cell, [down, right]) {
  const { rows } = cell.closest("table");
  for (let r = cell.closest("tr").rowIndex + down, c = cell.cellIndex + right; rows[r]; r += down, c += right) {
    if (rows[r].cells[c]?.dataset.case !== undefined) return rows[r].cells[c];
    if (right && !rows[r].cells[c]) break;
  }
  return cell;
}

/** @type {Record<string, number[]>} */
const arrows = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
/** @type {(event: Event) => Cell} */
const cellOf = ({ target }) => (target instanceof Element ? target.closest("td[data-case]") : null);

for (const section of sections) section.querySelector("td[data-case]")?.setAttribute("tabindex", "0");
document.addEventListener("mouseover", (event) => show(cellOf(event) ?? picked));
document.addEventListener("focusin", (event) => event.target !== detail && pick(cellOf(event)));
document.addEventListener("click", (event) => {
  if (!event.defaultPrevented && !event.composedPath().includes(detail)) pick(cellOf(event));
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") pick(null);
  if (arrows[event.key] && cellOf(event)) {
    event.preventDefault();
    focusCell(neighbor(cellOf(event), arrows[event.key]));
  }
});
