// The bar describes a cell that is pointed at, tapped or focused: its site, its checks and its notes.
const detail = document.getElementById("detail");
const sections = [...document.querySelectorAll("section.table")];
const siteAxes = [...lookup.axes.keys()].filter((a) => !lookup.axes[a].chosen && !lookup.axes[a].covered);
/** @type {Cell} */
let picked = null; // a cell that is tapped or focused stays on show, wherever the pointer rests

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

/** The first of a case's cells carries its verdict. @param {Cell} cell */
function leaderOf(cell) {
  return [...cell.closest("tr").cells].findLast((other) => other.cellIndex <= cell.cellIndex && other.dataset.why);
}

/** @param {Cell} pointedAt */
function show(pointedAt) {
  detail.hidden = !pointedAt;
  if (!pointedAt) return;
  const cell = leaderOf(pointedAt);
  const verdict = verdictOf(cell);
  const { subhead } = lookup.tables[sections.indexOf(cell.closest("section"))];
  const points = lookup.axes.map((axis, a) => axis.points[pointsOf(cell.dataset.case)[a]]);
  const site = siteAxes.map((a) => points[a].text);
  detail.querySelector("b").textContent = site.length && !cell.dataset.cases ? `${site.join(", ")} ·` : "";
  detail.querySelector("span").textContent = present(
    verdict.failure && "No design",
    ...governing(verdict, cell.dataset.ratio),
    verdict.subhead && `${subhead.label}: ${withUnit(verdict.subhead, subhead)}`,
    ...notesOf(verdict),
  ).join(" · ");
  detail.querySelector("details").hidden = !lookup.command;
  detail.querySelector("code").textContent = lookup.command + points.map((point) => point.arguments).join("");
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
  pick(cell);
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
/** @type {(event: Event) => boolean} */
const inBar = (event) => event.composedPath().includes(detail);

function markOverflow() {
  const boxes = [...document.querySelectorAll("section.table > .scroll")];
  const fits = boxes.map((box) => box.querySelector("table").offsetWidth <= box.clientWidth + 1);
  for (const [i, box] of boxes.entries()) box.className = `scroll ${fits[i] ? "fits" : "overflows"}`;
}
markOverflow();
addEventListener("resize", markOverflow);
detail.querySelector("button").addEventListener("click", () => pick(null));
document.addEventListener("pointermove", (event) => {
  if (event.pointerType === "mouse" && !picked && !inBar(event)) show(cellOf(event));
});
document.addEventListener("focusin", (event) => inBar(event) || pick(cellOf(event)));
document.addEventListener("click", (event) => {
  if (!event.defaultPrevented && !inBar(event)) pick(cellOf(event));
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") pick(null);
  if (arrows[event.key] && cellOf(event)) {
    event.preventDefault();
    focusCell(neighbor(cellOf(event), arrows[event.key]));
  }
});
