// Finds a site's cells in the tables, and reads them out. It computes nothing.
// A site is a point on each axis. Text enters the page only as text nodes.
/* exported answerFor */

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

/** @type {(pairs: string[][], className?: string) => Element} */
function definitions(pairs, className = "") {
  const rows = pairs.map(([label, value]) => element("div", {}, element("dt", {}, label), element("dd", {}, value)));
  return rows[0] && element("dl", { className }, ...rows);
}

/** The labels and values that a table gives. @param {Match} match */
function valuesOf({ t, cells, verdict }) {
  const { values, subhead } = lookup.tables[t];
  const pairs = values
    .map((term, i) => ({ term, text: cells[i].firstChild?.textContent }))
    .filter(({ term, text }) => term.label && text && text !== "–")
    .map(({ term, text }) => [term.label, withUnit(text, term)]);
  if (verdict.subhead) pairs.push([subhead.label, withUnit(verdict.subhead, subhead)]);
  return pairs;
}

/** All else that is built: the options chosen, and the rest of the design. @type {(cell: Cell) => string[][]} */
function restOf(cell) {
  if (cell.dataset.design === undefined) return [];
  const at = pointsOf(cell.dataset.case);
  const options = lookup.axes.flatMap(({ chosen, label, points }, a) => (chosen ? [[label, points[at[a]].text]] : []));
  return [...options, ...present(...cell.dataset.design.split(".")).map((n) => lookup.parts[Number(n)])];
}

/** @type {(label: string, kind: keyof Conditions, points: Point[]) => Element} */
function conditions(label, kind, points) {
  const phrases = [...points, lookup].flatMap((from) => from[kind] ?? []).join("; ");
  return phrases && element("p", { className: "conditions" }, element("b", {}, label), ` ${phrases.replace(/\.$/, "")}.`);
}

/** @type {(site: Site, cell: Cell) => Element[]} */
function conditionsOf(site, cell) {
  const at = pointsOf(cell.dataset.case);
  const points = lookup.axes.flatMap(({ chosen, covered, points }, a) => {
    if (covered) return [];
    if (!chosen) return [points[site[a]]];
    return cell.dataset.cases ? [] : [points[at[a]]];
  });
  return [conditions("Holds for:", "site", points), conditions("Built with:", "built", points)];
}

/** @param {Match} match */
function linkTo({ t }) {
  return element("p", {}, "From ", element("a", { href: `#${sections[t].id}` }, sections[t].querySelector("h2").textContent));
}

/** @type {(offers: Offer[]) => Element} */
function offersOf(offers) {
  const links = offers.map(({ text, points }) => {
    const button = element("button", { type: "button", value: JSON.stringify(points) }, text);
    return element("li", {}, offers[0].choice ? "Use " : "The nearest design is for ", button);
  });
  return element("ul", { className: "offers" }, ...links);
}

// cardsOf words the matches of a site, and says each note once. A rounded site gets no ratio, which is the row's own.
/** @type {(site: Site, matches: Match[], rounded?: string) => Element[]} */
function cardsOf(site, matches, rounded) {
  const said = new Set(matches.filter(({ cells }) => !cells[0].dataset.cases).flatMap(valuesOf).map(([label]) => label));
  /** @type {(text: string) => boolean} */
  const isNew = (text) => !said.has(text) && Boolean(said.add(text));
  return matches.map((match, i) => {
    const { t, cells, verdict } = match;
    const { ratio, cases } = cells[0].dataset;
    const why = governing(verdict, cases || rounded ? "" : ratio).join(" · ");
    const notes = [...notesOf(verdict), ...(verdict.failure ? [] : (lookup.tables[t].notes ?? []))].filter(isNew);
    const list = notes[0] && element("ul", {}, ...notes.map((note) => element("li", {}, note)));
    if (verdict.failure) {
      const cause = verdict.failure !== "unknown" && why && element("p", {}, why);
      const offers = verdict.offers && offersOf(verdict.offers);
      return element("article", { className: "none" }, element("h3", {}, refusals[verdict.failure]), cause, list, offers, linkTo(match));
    }
    return element(
      "article",
      {},
      definitions(valuesOf(match)),
      definitions(restOf(cells[0]).filter(([label]) => isNew(label)), "more"),
      i === 0 && rounded && element("p", { className: "rounded" }, rounded),
      cases ? element("p", {}, `This entry covers ${cases} cases together, of which your site is one.`) : isNew(why) && element("p", {}, why),
      ...(i === 0 ? conditionsOf(site, cells[0]) : []),
      list,
      linkTo(match),
    );
  });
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

/** @type {(heading: string, ...reasons: string[]) => Answer} */
function refusal(heading, ...reasons) {
  const paragraphs = present(...reasons).map((reason) => element("p", {}, reason));
  return { cards: [element("article", { className: "none" }, element("h3", {}, heading), ...paragraphs)], matches: [] };
}

/** @type {(site: Site, a: number) => string} */
const pointText = (site, a) => `${lookup.axes[a].label}: ${lookup.axes[a].points[site[a]].text}`;

/** @type {(row: string) => string} */
const rowSentence = (row) =>
  `This is the design of the row for ${row}, which has been checked, as built, across the interval that holds your site.`;

/** @type {(site: Site, banded: string) => Answer} */
function listedAnswer(site, banded) {
  const rule = lookup.excluded.find(({ points }) => siteAxes.every((a) => points[a]?.includes(site[a]) ?? true));
  const matches = rule ? [] : matchesOf(site);
  if (matches.length) return { cards: cardsOf(site, matches, banded), matches };
  const values = Object.keys(rule?.points ?? {}).map((a) => pointText(site, Number(a)));
  const why = rule ? `The catalog leaves out the combination of ${values.join(" and ")}.` : "No table has this combination.";
  return refusal("This site is not in the tables", why, rule?.reason);
}

// roundedSite returns the row that a table's rule gives for a site, or nothing if the site lies outside its values.
/** @type {(entries: Entry[], listed: Record<number, number[]>) => Site} */
function roundedSite(entries, listed) {
  const site = entries.map(({ point }) => point);
  for (const a of siteAxes.filter((a) => lookup.axes[a].typed)) {
    const { typed, points } = lookup.axes[a];
    if (typed.bands && site[a] === undefined) return undefined;
    if (typed.bands) continue;
    const own = entries[a].number ?? Number(points[site[a]].value);
    const above = listed[a].find((p) => Number(points[p].value) >= own);
    const below = listed[a].findLast((p) => Number(points[p].value) <= own);
    if (above === undefined || below === undefined || (above !== below && !typed.direction)) return undefined;
    site[a] = typed.direction > 0 ? above : below;
  }
  return site;
}

// roundedAnswer answers for a site between the rows, only with a design that the run has checked across its interval.
/** @type {(entries: Entry[]) => Answer} */
function roundedAnswer(entries) {
  let why = "Its values lie outside those that the tables cover.";
  for (const [t, { listed }] of lookup.tables.entries()) {
    const site = listed && roundedSite(entries, listed);
    const cells = site ? cellsFor(site, t) : [];
    if (!cells.length) continue;
    const row = siteAxes.filter((a) => site[a] !== entries[a].point).map((a) => pointText(site, a)).join(" and ");
    const verdict = verdictOf(cells[0]);
    if (verdict.failure || "ownRow" in cells[0].dataset) {
      why = `The row for ${row} ${verdict.failure ? "has no design" : "has a design that holds only for the values listed"}.`;
      continue;
    }
    const matches = [{ t, cells, verdict }];
    return { cards: cardsOf(site, matches, rowSentence(row)), matches };
  }
  const fixed = siteAxes.find((a) => entries[a].point === undefined && !lookup.axes[a].typed.direction && !lookup.axes[a].typed.bands);
  if (fixed !== undefined) why = `${lookup.axes[fixed].label}: only the listed values are covered.`;
  return refusal("This site needs its own calculation", why);
}

/** @type {(entries: Entry[]) => Answer} */
function answerFor(entries) {
  const unread = siteAxes.find((a) => entries[a].text && (entries[a].point ?? entries[a].number) === undefined);
  if (unread !== undefined) {
    const { label, typed } = lookup.axes[unread];
    const wanted = typed ? `a number${typed.unit && ` in ${typed.unit}`}` : "one of the listed values";
    return refusal("This site cannot be read", `${label}: “${entries[unread].text}” is not ${wanted.replace(/\.$/, "")}.`);
  }
  const missing = siteAxes.filter((a) => (entries[a].point ?? entries[a].number) === undefined);
  if (missing.length) {
    const prompt = `To see a design, choose: ${missing.map((a) => lookup.axes[a].label).join(", ")}.`;
    return { cards: [element("p", { className: "prompt" }, prompt)], matches: [] };
  }
  if (siteAxes.some((a) => entries[a].point === undefined)) return roundedAnswer(entries);
  const site = entries.map(({ point }) => point);
  const bands = siteAxes.filter((a) => entries[a].number !== undefined).map((a) => pointText(site, a));
  return listedAnswer(site, bands[0] && rowSentence(bands.join(" and ")));
}
