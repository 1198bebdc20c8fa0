/** Makes elements. Strings only ever become text nodes, so nothing that a user wrote can be markup. */

/** @typedef {Node | string | number | false | null | undefined} Leaf */
/** @typedef {Leaf | (Leaf | Leaf[])[]} Content */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => unknown)>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} [attributes] a function listens to the event of that name; false leaves the attribute out
 * @param {...Content} content
 */
export function h(tag, attributes = {}, ...content) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  return fill(element, ...content);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {...Content} content
 */
export function fill(element, ...content) {
  const nodes = document.createDocumentFragment();
  for (const leaf of content.flat(2)) {
    if (leaf || leaf === 0) nodes.append(leaf instanceof Node ? leaf : String(leaf));
  }
  element.replaceChildren(nodes);
  return element;
}

/**
 * @param {Content} label
 * @param {() => unknown} click
 * @param {Attributes} [attributes]
 */
export function button(label, click, attributes = {}) {
  return h("button", { type: "button", click, ...attributes }, label);
}

/** @param {...(string | false | undefined)} names */
export function classes(...names) {
  return names.filter(Boolean).join(" ");
}

/** @param {string} selector something that index.html has */
export function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/**
 * Draws, and gives the focus back to the element with the same data-key, or else to the nearest button that is left.
 * @param {() => void} draw
 */
export function keepingFocus(draw) {
  const focused = document.activeElement;
  const key = focused?.getAttribute("data-key");
  const region = focused?.closest("[id]");
  draw();
  if (!focused || focused.isConnected) return;
  const same = key && document.querySelector(`[data-key="${CSS.escape(key)}"]:enabled`);
  const heir = same || region?.querySelector("button:enabled");
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
}

/**
 * Puts off drawing while a finger is down: a tap is lost if its button is replaced before it ends.
 * @param {() => void} draw
 */
export function betweenTaps(draw) {
  // A touch's click can come this long after the finger has lifted.
  const LAG_MS = 400;
  let [held, due, timer] = [false, false, 0];
  const release = () => {
    held = false;
    if (due) draw();
    due = false;
  };
  /** @param {number} delay */
  const releaseIn = (delay) => () => {
    clearTimeout(timer);
    timer = setTimeout(release, delay);
  };
  addEventListener(
    "pointerdown",
    ({ target }) => {
      clearTimeout(timer);
      held = target instanceof Element && !!target.closest("main :is(button, label)");
    },
    true,
  );
  for (const end of ["pointerup", "pointercancel", "contextmenu"]) addEventListener(end, releaseIn(LAG_MS), true);
  addEventListener("click", release);
  return () => (held ? (due = true) : draw());
}
