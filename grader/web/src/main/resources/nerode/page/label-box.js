import { keyButton, one, part } from "./dom.js";

/** @import { Point } from "./sketch.js" */
/** @typedef {{title: string, text: string, keys: string[], separator: string, at: Point, accept: (text: string) => string}} Question `accept` returns an objection, or nothing. */

/** The box on the canvas in which a label or a name is typed. */
export class LabelBox {
  /** @type {Question | undefined} */
  #question;

  /** @param {HTMLElement} stage @param {() => void} closed */
  constructor(stage, closed) {
    this.stage = stage;
    this.closed = closed;
    this.form = part(stage, ".label-box");
    this.input = one(this.form, "input", HTMLInputElement);
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
    this.form.addEventListener("keydown", (event) => event.key === "Escape" && this.close());
    part(this.form, "[type=submit]").addEventListener("mousedown", (event) => event.preventDefault());
    this.form.addEventListener("focusout", (event) => {
      if (document.hasFocus() && !(event.relatedTarget instanceof Node && this.form.contains(event.relatedTarget)))
        this.leave();
    });
  }

  /** @param {Question} question */
  open(question) {
    this.#question = question;
    this.input.ariaLabel = question.title;
    this.input.value = question.text;
    part(this.form, "p").textContent = "";
    part(this.form, ".keys").replaceChildren(
      ...question.keys.map((key) => keyButton(key, () => this.#toggle(key, question.separator))),
    );
    this.form.hidden = false;
    const within = (/** @type {number} */ wanted, /** @type {number} */ most) =>
      `${Math.max(4, Math.min(wanted, most - 4))}px`;
    this.form.style.left = within(
      question.at.x - this.form.offsetWidth / 2,
      this.stage.offsetWidth - this.form.offsetWidth,
    );
    this.form.style.top = within(question.at.y + 26, this.stage.offsetHeight - this.form.offsetHeight);
    this.input.focus({ preventScroll: true });
    this.input.select();
  }

  /** @param {string} key @param {string} separator */
  #toggle(key, separator) {
    const typed = this.input.value
      .split(separator)
      .map((word) => word.trim())
      .filter(Boolean);
    this.input.value = (typed.includes(key) ? typed.filter((word) => word !== key) : [...typed, key]).join(separator);
  }

  #submit() {
    const objection = this.#question?.accept(this.input.value) ?? "";
    part(this.form, "p").textContent = objection;
    if (!objection) this.close();
  }

  /** Going elsewhere keeps what was typed, if it will do. */
  leave() {
    const question = this.#question;
    if (!question) return;
    this.#question = undefined;
    if (this.input.value.trim()) question.accept(this.input.value);
    this.close();
  }

  close() {
    const focused = this.form.contains(document.activeElement);
    this.#question = undefined;
    if (focused) part(this.stage, ".canvas").focus({ preventScroll: true });
    this.form.hidden = true;
    this.closed();
  }
}
