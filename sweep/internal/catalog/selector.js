// The form, the page's address and the answer always agree. The address holds the site, as #size=12&depth=6, and may
// end in the place on the page, as in &t3. So a reload, a link and Back all come through readAddress.
const selector = document.getElementById("selector");
/** @type {{menu: HTMLSelectElement, box?: HTMLInputElement}[]} */
const controls = []; // by axis
/** @type {Entry[]} */
const entries = [];
/** @type {Match[]} */
let found = [];

/** @type {(text: string) => string} */
const folded = (text) => text.toLowerCase().replace(/[\s_]+/g, " ").trim();

// parseNumber reads 5.2, 5,2 or 1,200, with or without the unit, and feet as 5'-3". It gives undefined for the rest.
/** @type {(text: string, unit: string) => number} */
function parseNumber(text, unit) {
  const tape = unit === "ft" && /^(\d+) *(?:['’′]|ft) *-? *(?:(\d+(?:\.\d+)?) *(?:["”″]|in\.?)?)?$/.exec(text);
  if (tape) return Number(tape[1]) + Number(tape[2] ?? 0) / 12;
  const [, digits, rest] = /^(-?[\d.,]+) *(.*)$/.exec(text) ?? [];
  if (!digits || (rest && folded(rest).replace(/\.$/, "") !== folded(unit).replace(/\.$/, ""))) return undefined;
  const hasThousands = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits);
  const number = Number(hasThousands ? digits.replaceAll(",", "") : digits.replace(",", "."));
  return Number.isFinite(number) ? number : undefined;
}

/** @type {(a: number, text: string) => Entry} */
function entryOf(a, text) {
  const { points, typed } = lookup.axes[a];
  const offered = [...controls[a].menu.options].filter(({ value }) => value).map(({ value }) => Number(value));
  if (!text.trim()) return { text: "", point: offered.length === 1 ? offered[0] : undefined };
  const number = typed && parseNumber(text.trim(), typed.unit);
  /** @type {((point: Point) => boolean)[]} */
  const tests = [
    (point) => addressValue(point) === text,
    (point) => [point.value, point.text].map(folded).includes(folded(text)),
    (point) => Math.abs(Number(point.value) - number) <= 5e-6 * Math.abs(number), // as near as a head is printed
  ];
  const point = tests.map((test) => offered.find((p) => test(points[p]))).find((p) => p !== undefined);
  if (point !== undefined) return { text, point };
  const slack = 1e-9 * Math.abs(number);
  return { text, number, point: typed?.bands && offered.find((p) => number + slack >= typed.bands[p][0] && number - slack <= typed.bands[p][1]) };
}

/** @type {(point: Point) => string} */
const addressValue = ({ value }) => value || "(blank)";

/** @type {(place?: string) => string} */
function address(place) {
  const given = siteAxes.filter((a) => entries[a]?.text);
  const pairs = given.map((a) => [lookup.axes[a].names[0], entries[a].text].map(encodeURIComponent).join("="));
  return `#${present(...pairs, place).join("&")}`;
}

// update shows the entries in the form, except in a box that is being typed in, and their answer.
/** @param {HTMLInputElement} [typing] */
function update(typing) {
  for (const a of siteAxes) {
    const { menu, box } = controls[a];
    const { text, point, number } = entries[a];
    menu.options[0].text = box && text && point === undefined ? "Your own" : "Choose…";
    menu.value = String(point ?? "");
    if (box && box !== typing) box.value = point === undefined || number !== undefined ? text : "";
  }
  const { cards, matches } = answerFor(entries);
  document.getElementById("answer").replaceChildren(...cards);
  for (const cell of found.flatMap(({ cells }) => cells)) cell.classList.remove("found");
  found = matches;
  for (const cell of found.flatMap(({ cells }) => cells)) cell.classList.add("found");
}

/** @type {(changes: Record<number, string>, typing?: HTMLInputElement) => void} */
function change(changes, typing) {
  for (const [a, text] of Object.entries(changes)) entries[Number(a)] = entryOf(Number(a), text);
  update(typing);
  history.replaceState(null, "", address());
}

/** @param {string} place */
function goTo(place) {
  const cell = found.find(({ t }) => sections[t].id === place)?.cells[0];
  pick(null);
  (cell ?? document.getElementById(place))?.scrollIntoView(cell ? { block: "center", inline: "center" } : {});
  cell?.closest(".overflows")?.scrollIntoView(); // its heads are at the top of that box
  if (cell) focusCell(cell);
}

/** @param {string} text */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // a link was cut short, or typed with a bare %
  }
}

function readAddress() {
  const parts = location.hash.slice(1).split("&").map((part) => part.split("=").map(decoded));
  for (const a of siteAxes) {
    const names = lookup.axes[a].names.map(folded);
    entries[a] = entryOf(a, parts.find((part) => part.length > 1 && names.includes(folded(part[0])))?.[1] ?? "");
  }
  update();
  pick(null);
  const [place] = parts.find((part) => part.length === 1) ?? [];
  if (place) goTo(place);
}

// addControl offers the points of an axis that some table shows, and a box for the site's own number.
/** @param {number} a */
function addControl(a) {
  const { label, points, typed } = lookup.axes[a];
  const groupings = lookup.tables.map(({ groupings }) => groupings[a].groups);
  const shown = groupings.every(Boolean) && new Set(groupings.flatMap((groups) => Object.keys(groups).map(Number)));
  const menu = element("select", { ariaLabel: label }, new Option("", ""));
  for (const [p, { text }] of points.entries()) {
    if (!shown || shown.has(p)) menu.append(new Option(text || "(blank)", String(p)));
  }
  menu.onchange = () => change({ [a]: menu.value && addressValue(points[Number(menu.value)]) });
  const placeholder = `or type${typed?.unit ? ` (${typed.unit})` : ""}`;
  const box = typed && element("input", { inputMode: "decimal", placeholder, ariaLabel: `${label}, your own value` });
  if (box) box.oninput = () => change({ [a]: box.value }, box);
  controls[a] = { menu, box };
  selector.querySelector("form").append(element("fieldset", {}, element("legend", {}, label), menu, box));
}

/** A link within the page keeps the site, and an offer changes it. @param {MouseEvent} event */
function follow(event) {
  const target = event.target instanceof Element ? event.target : null;
  const offer = target?.closest(".offers button");
  const link = target?.closest("a[href^='#']");
  if (offer instanceof HTMLButtonElement) {
    const points = Object.entries(JSON.parse(offer.value));
    change(Object.fromEntries(points.map(([a, p]) => [a, addressValue(lookup.axes[Number(a)].points[p])])));
  } else if (link) {
    event.preventDefault();
    const place = link.getAttribute("href").slice(1);
    history.pushState(null, "", address(place));
    goTo(place);
  }
}

if (siteAxes.length && sections.length) {
  siteAxes.forEach(addControl);
  selector.querySelector("form").onsubmit = (event) => event.preventDefault();
  selector.hidden = false;
  document.addEventListener("click", follow, { capture: true });
  addEventListener("hashchange", readAddress);
  addEventListener("pageshow", readAddress); // after a browser has put back what it remembers of the form
  readAddress();
} else {
  detail.querySelector("a").remove();
}
