// Makes a part of the page match a newer rendering of it. It changes only what differs, so the focus, the caret, the
// scroll and the folded sections stay as the user has them.

/**
 * @param {Element} old
 * @param {Element} fresh
 * @param {Element | null} typing the field whose text is the user's, and must not be touched
 */
export function patch(old, fresh, typing) {
  if (old.hasAttribute("data-local") && old.innerHTML === fresh.innerHTML) return;
  patchAttributes(old, fresh);
  if (!(old instanceof HTMLTextAreaElement)) patchChildren(old, fresh, typing);
  if (old instanceof HTMLInputElement && old.type !== "file") {
    old.checked = old.defaultChecked;
    if (old !== typing && old.value !== old.defaultValue && old.type === "text") old.value = old.defaultValue;
  } else if (old instanceof HTMLOptionElement) {
    old.selected = old.defaultSelected;
  }
}

/**
 * @param {Element} old
 * @param {Element} fresh
 */
function patchAttributes(old, fresh) {
  const newFault = fresh.hasAttribute("data-faulty") && !old.hasAttribute("data-faulty");
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (value === old.getAttribute(name) || (name === "open" && !newFault)) continue;
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
}

/**
 * Nodes with one key stand for each other.
 * @param {Node} node
 */
function keyOf(node) {
  return node instanceof Element ? `${node.nodeName}#${node.id}` : node.nodeName;
}

/**
 * @param {Element} old
 * @param {Element} fresh
 * @param {Element | null} typing
 */
function patchChildren(old, fresh, typing) {
  /** @type {Map<string, ChildNode[]>} */
  const spare = new Map();
  for (const child of old.childNodes) {
    if (!spare.has(keyOf(child))) spare.set(keyOf(child), []);
    spare.get(keyOf(child)).push(child);
  }
  const pairs = [...fresh.childNodes].map((wanted) => [spare.get(keyOf(wanted))?.shift() ?? wanted, wanted]);
  for (const unused of [...spare.values()].flat()) unused.remove();

  let next = old.firstChild;
  for (const [child, wanted] of pairs) {
    if (child === next || child.contains(document.activeElement)) next = child.nextSibling; // moving it would blur it
    else old.insertBefore(child, next);
    if (child === wanted) continue;
    if (child instanceof Element) patch(child, /** @type {Element} */ (wanted), typing);
    else if (child.nodeValue !== wanted.nodeValue) child.nodeValue = wanted.nodeValue;
  }
}
