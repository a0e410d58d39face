// Small helpers for the DOM. Text always goes in as text.

/** An element that is known to be there. @template {Element} T @param {ParentNode} parent @param {string} selector @param {new () => T} type */
export function one(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`no ${selector}`);
  return found;
}

export const part = (/** @type {ParentNode} */ parent, /** @type {string} */ selector) =>
  one(parent, selector, HTMLElement);

export const parts = (/** @type {ParentNode} */ parent, /** @type {string} */ selector) =>
  [...parent.querySelectorAll(selector)].filter((found) => found instanceof HTMLElement);

/** @template {keyof HTMLElementTagNameMap} K @param {K} tag @param {object} properties @param {(Node | string)[]} children */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

export const fromTemplate = (/** @type {string} */ id) =>
  one(document, `#${id}`, HTMLTemplateElement).content.cloneNode(true);

/** A key of an on-screen keyboard, which leaves the focus where it is. @param {string} text @param {() => void} press */
export function keyButton(text, press) {
  return make(
    "button",
    { type: "button", onclick: press, onmousedown: (/** @type {Event} */ event) => event.preventDefault() },
    text,
  );
}

/** @param {string} name @param {BlobPart} content */
export function download(name, content) {
  make("a", { href: URL.createObjectURL(new Blob([content])), download: name }).click();
}
