import { one, part } from "./dom.js";
import { ask } from "./engine.js";

/** @import { Canvas } from "./canvas.js" */

const TO_THE_END = 1e6;

/** Runs a word: step by step on the canvas, or at once on a regex. Until one is typed, it is the counterexample. */
export class Stepper {
  #steps = 0;
  #step = -1;
  #counterexample = "";
  #regex = "";

  /** @param {HTMLElement} root @param {string} id @param {Canvas | undefined} canvas */
  constructor(root, id, canvas) {
    this.root = root;
    this.id = id;
    this.canvas = canvas;
    this.word = one(root, ".word", HTMLInputElement);
    this.word.addEventListener("input", () => this.#go(TO_THE_END));
    this.word.addEventListener("keydown", (event) => event.key === "Enter" && this.#go(TO_THE_END));
    part(root, ".forward").addEventListener("click", () =>
      this.#go(this.#step < 0 ? 0 : Math.min(this.#step + 1, this.#steps)),
    );
    part(root, ".back").addEventListener(
      "click",
      () => this.#step >= 0 && this.#go(Math.max(0, Math.min(this.#step, this.#steps) - 1)),
    );
    part(root, ".stop").addEventListener("click", () => this.#go(-1));
    if (canvas) canvas.onRun = (steps, html) => this.#showRun(steps, html);
  }

  /** @param {{counterexample: string, marked: string, regex: string, drawn: boolean}} checked */
  update({ counterexample, marked, regex, drawn }) {
    this.root.hidden = !regex && !drawn;
    // A run of the last counterexample has no more to say once that is mended.
    if (counterexample !== this.#counterexample && !this.word.value) this.#step = -1;
    this.#counterexample = counterexample;
    this.#regex = regex;
    this.word.placeholder = counterexample || "ε";
    for (const selector of [".forward", ".back", ".stop"]) part(this.root, selector).hidden = !drawn;
    if (this.canvas) this.canvas.emphasis.marked = marked;
    this.#go(this.#step);
  }

  /** @param {number} step */
  #go(step) {
    this.#step = step;
    const word = this.word.value || this.#counterexample;
    if (this.canvas) {
      Object.assign(this.canvas.emphasis, { word, step: this.#regex ? -1 : step });
      this.canvas.render();
    }
    const trace = part(this.root, ".trace");
    if (this.#regex && step >= 0)
      ask(`try ${this.id}`, "tryWord", [this.id, this.#regex, word], ([told] = [""]) => trace.replaceChildren(told));
    else if (!this.canvas) trace.replaceChildren();
  }

  /** @param {number} steps @param {string} html */
  #showRun(steps, html) {
    this.#steps = steps;
    const trace = part(this.root, ".trace");
    // A screen reader would say it again at every redrawing.
    if (trace.dataset.shown !== html) trace.innerHTML = trace.dataset.shown = html;
    part(this.root, ".forward").textContent = this.#step < 0 ? "Run" : "Step";
    part(this.root, ".forward").ariaDisabled = `${this.#step >= steps}`;
    part(this.root, ".back").ariaDisabled = `${Math.min(this.#step, steps) <= 0}`;
    part(this.root, ".stop").ariaDisabled = `${this.#step < 0}`;
  }
}
