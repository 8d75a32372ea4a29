// Sends each change of a form to the server, and shows the page that comes back. It calculates nothing.
//
// One design is held by its address. A schedule or tables are a draft on the server, which takes each edit at once.

import { patch } from "./patch.js";

const page = document.getElementById("page");
const form = page?.querySelector("form");
const notice = document.getElementById("notice");
const isDraft = page?.hasAttribute("data-draft");

const TYPING_PAUSE = 200; // milliseconds; a draft's results can take a while
const POLL_PAUSE = 250;

/** The request for the page that matches the fields. Any other is aborted. */
let latest = new AbortController();

/** The names of a draft's fields whose values the server does not have yet. @type {Set<string>} */
const unsent = new Set();

/** A draft's changes go out one after another, so that they arrive in order. @type {Promise<unknown>} */
let sending = Promise.resolve();

let polling = 0;

/**
 * @param {string} message it is hidden if this is empty
 * @param {boolean} [bad]
 */
function tell(message, bad = false) {
  notice.querySelector("p").textContent = message;
  notice.classList.toggle("bad", bad);
  notice.hidden = message === "";
}

/** @param {unknown} error */
function report(error) {
  if (error instanceof TypeError) tell("designtab does not answer. If it was stopped, start it again.", true);
  else if (error instanceof Error && error.name !== "AbortError") tell(error.message, true);
}

/**
 * Like fetch, but it throws the server's message if that refuses.
 * @param {string} address
 * @param {RequestInit} [options]
 */
async function request(address, options) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Returns the values of some fields, with the units in which they were typed.
 * @param {Iterable<string>} [names] by default, all that are filled in
 */
function valuesOf(names) {
  const data = new FormData(form);
  const values = new URLSearchParams();
  for (const name of new Set([...(names ?? data.keys()), "_typed"])) {
    for (const value of data.getAll(name)) if (value !== "") values.append(name, String(value));
    if (names && !values.has(name)) values.set(name, "");
  }
  return values;
}

async function sendEdits() {
  const names = [...unsent];
  if (names.length === 0) return;
  unsent.clear();
  try {
    await request(`${page.dataset.address}/edit`, { method: "POST", body: valuesOf(names), keepalive: true });
  } catch (error) {
    for (const name of names) unsent.add(name);
    throw error;
  }
}

/**
 * Does something once the server has every edit so far.
 * @template T
 * @param {() => Promise<T>} work
 */
function afterEdits(work) {
  const done = sending.then(sendEdits).then(work);
  sending = done.catch(() => {}); // the caller reports it
  return done;
}

/** Takes the answer off the screen, since it is for other inputs than those there. */
function withdrawAnswer() {
  latest.abort();
  page.querySelector("[data-answer]").setAttribute("aria-busy", "true");
}

/**
 * Shows the part of a reply that has an id.
 * @param {string} html
 * @param {string} id
 */
function show(html, id) {
  const fresh = new DOMParser().parseFromString(html, "text/html").getElementById(id);
  const typedIn = (/** @type {Element} */ root) => root.querySelector("[name=_typed]")?.getAttribute("value");
  const old = document.getElementById(id);
  patch(old, fresh, typedIn(old) === typedIn(fresh) ? document.activeElement : null);
  clearTimeout(polling);
  if (page.querySelector("[data-poll]")) polling = setTimeout(() => poll().catch(report), POLL_PAUSE);
}

/** @param {number} [delay] in milliseconds */
async function refresh(delay = 0) {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  let address = `${page.dataset.address}?_results`;
  if (isDraft) {
    await afterEdits(async () => {});
    await pause(delay);
  } else {
    address = `${location.pathname}?${valuesOf()}`;
    history.replaceState(null, "", address);
  }
  const html = await (await request(address, { signal })).text();
  if (signal.aborted) return;
  show(html, "page");
  history.replaceState(null, "", page.dataset.address);
}

async function poll() {
  const { signal } = latest;
  const job = /** @type {HTMLElement} */ (page.querySelector("[data-poll]"));
  const html = await (await request(job.dataset.poll, { signal })).text();
  if (signal.aborted) return;
  if (html === "") await refresh();
  else show(html, "job");
}

/**
 * Asks the server to do something, says what it replies, and shows the outcome.
 * @param {string} address
 * @param {Blob} [body]
 */
async function post(address, body) {
  if (body) withdrawAnswer();
  try {
    const response = await afterEdits(() => request(address, { method: "POST", body }));
    if (response.redirected) location.assign(response.url);
    else tell(await response.text());
    if (response.redirected) return;
  } catch (error) {
    report(error);
  }
  await refresh();
}

/**
 * @param {string} address
 * @param {File} [file]
 */
async function upload(address, file) {
  if (file) await post(`${address}?${new URLSearchParams({ name: file.name })}`, file);
}

/**
 * Fetches a file before saving it, so that the wait and any refusal can be shown.
 * @param {HTMLAnchorElement} link
 */
async function download(link) {
  const address = new URL(link.href);
  const cases = link.closest("[data-parts]")?.querySelector("select")?.value;
  if (cases) address.searchParams.set("cases", cases);
  const saved = document.createElement("a");
  saved.download = cases ? link.download.replace(/\.\w+$/, `-${cases}$&`) : link.download;
  tell(`Making ${saved.download}…`);
  saved.href = URL.createObjectURL(await (await request(address.href)).blob());
  saved.click();
  setTimeout(() => URL.revokeObjectURL(saved.href), 60_000);
  tell("");
}

/** @param {string} id of a field */
function goTo(id) {
  const field = document.getElementById(id);
  field.closest("details")?.setAttribute("open", "");
  (field.querySelector("input") ?? field).focus();
}

/** @param {MouseEvent} event */
async function onClick(event) {
  const control = /** @type {HTMLElement} */ (/** @type {Element} */ (event.target).closest("a, button"));
  if (control?.dataset.post) {
    if (!control.dataset.confirm || confirm(control.dataset.confirm)) await post(control.dataset.post);
  } else if (control?.dataset.focus) {
    event.preventDefault();
    goTo(control.dataset.focus);
  } else if (control instanceof HTMLAnchorElement && control.download) {
    event.preventDefault();
    await download(control);
  }
}

/** @param {Event} event */
async function onInput(event) {
  const field = /** @type {HTMLInputElement} */ (event.target);
  if (field.dataset.upload) {
    const file = field.files[0];
    field.value = "";
    await upload(field.dataset.upload, file);
  } else if (field.name) {
    if (isDraft) unsent.add(field.name);
    tell("");
    withdrawAnswer();
    await refresh(field.type === "text" ? TYPING_PAUSE : 0);
  }
}

/** @param {ClipboardEvent} event */
async function onPaste(event) {
  const box = /** @type {HTMLElement} */ (page.querySelector("[data-paste]"));
  if (!box || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  const text = event.clipboardData.getData("text/plain");
  if (text.trim().includes("\n")) await upload(box.dataset.paste, new File([text], "pasted-sites.tsv"));
  else tell("Copy the row of headings together with the rows of sites, and paste again.", true);
}

/** @param {DragEvent} event */
async function onDrop(event) {
  const zone = /** @type {HTMLElement} */ (page.querySelector("[data-drop]"));
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault(); // or the browser would leave the page, to show the file
  if (zone && event.type === "drop") await upload(zone.dataset.drop, event.dataTransfer.files[0]);
}

notice.querySelector("button").addEventListener("click", () => tell(""));
if (page) {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", (event) => onInput(event).catch(report));
  form.addEventListener("click", (event) => onClick(event).catch(report));
  document.addEventListener("paste", (event) => onPaste(event).catch(report));
  document.addEventListener("dragover", (event) => onDrop(event).catch(report));
  document.addEventListener("drop", (event) => onDrop(event).catch(report));
  // The list may have been edited in Excel meanwhile, or the draft in another tab.
  if (isDraft) addEventListener("focus", () => refresh().catch(report));
  if (page.hasAttribute("data-pending") || page.querySelector("[data-poll]")) refresh().catch(report);
}
