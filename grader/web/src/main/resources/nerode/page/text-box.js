import { keyButton, one, part } from "./dom.js";

/** A text area with line numbers, keys for signs that keyboards lack, and an example that stays in view. */
export class TextBox {
  /** @param {HTMLElement} root @param {{id: string, rows: number, example: string, keys: string[]}} about @param {(text: string) => void} typed */
  constructor(root, { id, rows, example, keys }, typed) {
    this.area = one(root, "textarea", HTMLTextAreaElement);
    this.gutter = part(root, ".gutter");
    const label = one(root, ".answer-label", HTMLLabelElement);
    this.area.id = label.htmlFor = `answer-${id}`;
    this.area.rows = rows;
    label.textContent = `Your answer to ${id}`;
    part(root, ".example").hidden = !example;
    part(root, ".example code").textContent = example;
    const changed = () => {
      this.#number();
      typed(this.area.value);
    };
    const insert = (/** @type {string} */ key) => {
      this.area.focus();
      this.area.setRangeText(key, this.area.selectionStart, this.area.selectionEnd, "end");
      changed();
    };
    part(root, ".keys").append(...keys.map((key) => keyButton(key, () => insert(key))));
    this.area.addEventListener("input", changed);
    this.area.addEventListener("scroll", () => this.gutter.scrollTo(0, this.area.scrollTop));
  }

  /** @param {string} text */
  show(text) {
    if (this.area.value !== text) this.area.value = text;
    this.#number();
  }

  #number() {
    // The blank lines let it scroll as far as the text does.
    this.gutter.textContent = `${this.area.value
      .split("\n", 9999)
      .map((_, i) => i + 1)
      .join("\n")}\n\n\n`;
  }
}
