// The selector finds a site's cells in the tables, and reads them out. It computes nothing.
// A site is a point on each axis. Text enters the page only as text nodes.
const selector = document.getElementById("selector");
const siteAxes = [...lookup.axes.keys()].filter((a) => !lookup.axes[a].chosen);
/** @type {HTMLSelectElement[]} */
const menus = []; // by axis
/** @type {Cell[]} */
let found = [];

/** @type {(within: Element) => Cell[]} */
const cellsIn = (within) => [...within.querySelectorAll("td")].filter((cell) => "case" in cell.dataset);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...present(...children));
  return node;
}

// groupOf returns undefined for a point that a table does not show. Two sites share a cell if all their groups agree.
/** @type {(grouping: Grouping, point: number) => number} */
const groupOf = ({ groups, joined }, point) => (groups ? groups[point] : joined ? 0 : point);

/** @type {(site: Site, t: number) => Cell[]} */
function cellsFor(site, t) {
  /** @type {(at: Site, a: number) => number} */
  const group = (at, a) => groupOf(lookup.tables[t].groupings[a], at[a]);
  if (siteAxes.some((a) => group(site, a) === undefined)) return [];
  return cellsIn(sections[t]).filter((cell) => {
    const at = pointsOf(cell.dataset.case);
    return siteAxes.every((a) => group(at, a) === group(site, a));
  });
}

// judge returns a site's own verdict. A cell that joins several sites lists those among them that have no design.
/** @type {(site: Site, cell: Cell) => Verdict} */
function judge(site, cell) {
  const { cases, failures, failed } = cell.dataset;
  if (!failures) return verdictOf(cell);
  const listed = failed.split(" ").map((entry) => entry.split(":"));
  const own = listed.find(([points]) => siteAxes.every((a) => pointsOf(points)[a] === site[a]));
  if (own) return lookup.verdicts[Number(own[1])];
  if (failures === cases) return verdictOf(cell);
  return { ...verdictOf(cell), failure: listed.length < Number(failures) ? "unknown" : undefined };
}

/** @type {Record<string, string>} */
const refusals = {
  "no-solution": "No design passes for this site",
  "out-of-range": "This site is outside the method",
  fails: "The given design fails at this site",
  unknown: "This site may have no design",
};

/** @param {Match} match */
function valuesOf({ t, cells, verdict }) {
  const { values, subhead } = lookup.tables[t];
  const shown = values
    .map((term, i) => ({ term, text: cells[i].firstChild?.textContent }))
    .filter(({ term, text }) => term.label && text && text !== "–");
  if (verdict.subhead) shown.push({ term: subhead, text: verdict.subhead });
  const at = pointsOf(cells[0].dataset.case);
  for (const [a, { chosen, label, points }] of lookup.axes.entries()) {
    const isNew = !shown.some(({ term }) => term.label === label);
    if (chosen && isNew && !cells[0].dataset.cases) shown.push({ term: { label }, text: points[at[a]].text });
  }
  const pairs = shown.map(({ term, text }) => [element("dt", {}, term.label), element("dd", {}, withUnit(text, term))]);
  return element("dl", {}, ...pairs.map((pair) => element("div", {}, ...pair)));
}

/** @param {Match} match */
function linkTo({ t, cells }) {
  /** @param {Event} event */
  const onclick = (event) => {
    event.preventDefault();
    cells[0].scrollIntoView({ block: "center", inline: "center" });
    focusCell(cells[0]);
  };
  const heading = sections[t].querySelector("h2").textContent;
  return element("p", {}, "From ", element("a", { href: `#${sections[t].id}`, onclick }, heading));
}

// card leaves out the notes that have been said, and adds its own to them.
/** @type {(match: Match, said: Set<string>) => Element} */
function card(match, said) {
  const { t, cells, verdict } = match;
  const { ratio, cases } = cells[0].dataset;
  const notes = [...notesOf(verdict), ...(verdict.failure ? [] : (lookup.tables[t].notes ?? []))];
  const fresh = notes.filter((note) => !said.has(note) && said.add(note));
  const why = governing(verdict, cases ? "" : ratio).join(" · ");
  return element(
    "article",
    { className: verdict.failure ? "none" : "" },
    verdict.failure ? element("h3", {}, refusals[verdict.failure]) : valuesOf(match),
    cases && !verdict.failure
      ? element("p", {}, `This entry covers ${cases} cases together, of which your site is one.`)
      : why && verdict.failure !== "unknown" && element("p", {}, why),
    fresh[0] && element("ul", {}, ...fresh.map((note) => element("li", {}, note))),
    linkTo(match),
  );
}

// matchesOf puts the entries that are the site's alone first. If the site has no design, one entry says so.
/** @type {(site: Site) => Match[]} */
function matchesOf(site) {
  const matches = sections
    .map((_, t) => ({ t, cells: cellsFor(site, t) }))
    .filter(({ cells }) => cells.length)
    .map((match) => ({ ...match, verdict: judge(site, match.cells[0]) }))
    .sort((a, b) => Number("cases" in a.cells[0].dataset) - Number("cases" in b.cells[0].dataset));
  const known = matches.filter(({ verdict }) => verdict.failure !== "unknown");
  const refusal = (known.length ? known : matches).find(({ verdict }) => verdict.failure);
  return refusal ? [refusal] : known;
}

// absence says why a site is in no table, given the axes of the rule that excludes it, if one does.
/** @type {(site: Site, axes?: number[]) => Element} */
function absence(site, axes) {
  const values = axes?.map((a) => `${lookup.axes[a].label}: ${lookup.axes[a].points[site[a]].text}`).join(" and ");
  const why = values ? `The catalog leaves out the combination of ${values}.` : "No table has this combination.";
  const heading = element("h3", {}, "This site is not in the tables");
  return element("article", { className: "none" }, heading, element("p", {}, why));
}

/** @type {(label: string, kind: "site" | "built", points: {site?: string[], built?: string[]}[]) => Element} */
function conditions(label, kind, points) {
  const phrases = [...points, lookup].flatMap((from) => from[kind] ?? []);
  return phrases[0] && element("p", { className: "conditions" }, element("b", {}, label), ` ${phrases.join("; ").replace(/\.$/, "")}.`);
}

function answer() {
  const site = menus.map((menu) => Number(menu.value));
  const rule = lookup.excluded.find((rule) => siteAxes.every((a) => rule[a]?.includes(site[a]) ?? true));
  const matches = rule ? [] : matchesOf(site);
  const said = new Set();
  const cards = matches.map((match) => card(match, said));
  if (!cards.length) cards.push(absence(site, rule && Object.keys(rule).map(Number)));
  const at = matches[0] && !matches[0].verdict.failure && pointsOf(matches[0].cells[0].dataset.case);
  const points = lookup.axes.map((axis, a) => axis.points[axis.chosen ? at?.[a] : site[a]]);
  const meanings = at ? present(conditions("Holds for:", "site", points), conditions("Built with:", "built", points)) : [];
  document.getElementById("answer").replaceChildren(...cards, ...meanings);
  for (const cell of found) cell.classList.remove("found");
  found = matches.flatMap(({ cells }) => cells);
  for (const cell of found) cell.classList.add("found");
}

// Each menu offers the points that some table shows, and starts at the first site of the first table.
if (siteAxes.length && sections.length) {
  const first = pointsOf(cellsIn(sections[0])[0].dataset.case);
  for (const a of siteAxes) {
    const { label, points } = lookup.axes[a];
    const groupings = lookup.tables.map(({ groupings }) => groupings[a].groups);
    const shown = groupings.every(Boolean) && new Set(groupings.flatMap((groups) => Object.keys(groups).map(Number)));
    menus[a] = element("select", { onchange: answer });
    for (const [p, { text }] of points.entries()) {
      if (!shown || shown.has(p)) menus[a].append(new Option(text || "(blank)", String(p), false, p === first[a]));
    }
    selector.querySelector("form").append(element("label", {}, label, menus[a]));
  }
  selector.hidden = false;
  answer();
}
