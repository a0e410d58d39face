import { Canvas } from "./canvas.js";
import { fromTemplate, make, one, part, parts } from "./dom.js";
import { ask } from "./engine.js";
import { boxesForm, fieldsForm, gridForm } from "./forms.js";
import { UndoHistory } from "./history.js";
import { arrowOf, BLANK, bendArrow, flatten, keepPlaces, leftOf, unflatten } from "./sketch.js";
import { Stepper } from "./stepper.js";
import { typedAnswer } from "./store.js";
import { TextBox } from "./text-box.js";

/** @import { Sketch } from "./sketch.js" */
/** @import { Answer, Store } from "./store.js" */

const FAILED = ["failed", "", "The check failed.", "<p>The check failed. Please tell your instructor.</p>"];
const NO_START = "Not finished yet: select a state and press Start.";

export const isXml = (/** @type {string} */ text) => text.trimStart().startsWith("<");

/** The grader has no use for JFLAP's bends, so they are read here. @param {Sketch} sketch @param {string} source */
function withBends(sketch, source) {
  if (!isXml(source) || !source.includes("<controlx>")) return sketch;
  const file = new DOMParser().parseFromString(source, "text/xml");
  const ids = [...file.querySelectorAll("state")].map((state) => state.id);
  let bent = sketch;
  for (const transition of file.querySelectorAll("transition")) {
    const [from, to, x, y] = ["from", "to", "controlx", "controly"].map(
      (name) => transition.querySelector(name)?.textContent.trim() ?? "",
    );
    const item = `${ids.indexOf(from)} ${ids.indexOf(to)}`;
    const arrow = arrowOf(sketch, item);
    if (arrow && Number(x) && Number(y))
      bent = bendArrow(bent, item, leftOf(sketch, arrow, { x: Number(x), y: Number(y) }));
  }
  return bent;
}

/** One problem's answer, with its views and its verdict. */
export class Problem {
  /** What a file replaced, or another version of the assignment holds. @type {Answer | undefined} */
  #earlier;
  #stale = false;

  /** @param {HTMLElement} box @param {Store | undefined} store @param {(kept: boolean) => void} changed */
  constructor(box, store, changed) {
    const { problem = "", input = "", kind = "", example = "", items = "", symbols = "", about = "" } = box.dataset;
    this.box = box;
    this.id = problem;
    this.about = about;
    this.store = store;
    this.changed = changed;
    this.symbols = symbols.split("\n");
    this.deterministic = input === "dfa-canvas";
    box.append(fromTemplate("answer"));
    const stored = store?.load(this.id, about);
    this.history = new UndoHistory(stored?.own ?? typedAnswer(""));
    this.#earlier = stored?.other;

    const write = (/** @type {string} */ text) =>
      this.#change({ ...this.answer, source: text, shown: text, drawn: false }, "typing");
    this.canvas = input.includes("canvas") ? new Canvas(this) : undefined;
    if (input === "boxes") this.form = boxesForm(items.split("\n"), write);
    if (input === "grid") this.form = gridForm(items.split("\n"), write);
    if (input.startsWith("fields"))
      this.form = fieldsForm(
        this.id,
        items.split("\n"),
        this.symbols,
        write,
        this.canvas && { panel: this.canvas.root, take: () => this.drew(this.answer.sketch, "") },
      );
    const controls = this.form?.root ?? this.canvas?.root;
    part(box, ".controls").append(controls ?? "");
    this.details = one(box, ".as-text", HTMLDetailsElement);
    this.details.open = !controls || kind.includes("regex");
    part(box, "summary").hidden = !controls;
    if (kind.includes("regex") || input === "fields-or-canvas")
      part(box, "summary").textContent = "As text, or a regex";
    const keys =
      kind.includes("regex") || kind === "classes"
        ? ["ε", "∅", "Σ", "|", "*", "(", ")"]
        : input.startsWith("line")
          ? ["ε"]
          : [];
    this.text = new TextBox(
      this.details,
      { id: this.id, rows: this.canvas || input === "free" ? 7 : input === "lines" ? 4 : 2, example, keys },
      write,
    );
    this.stepper = new Stepper(part(box, ".stepper"), this.id, this.canvas);
    // The run belongs beside the drawing, where both are in view.
    this.canvas?.root.append(this.stepper.root);
    part(box, ".restore").addEventListener("click", () => this.restore());
    if (this.canvas) this.#offerGivens(this.canvas);
    this.#show(true);
  }

  get answer() {
    return this.history.present;
  }

  get isBlank() {
    return !this.answer.source.trim() && !this.answer.attached.length;
  }

  /** Whether it is blank though another version of the assignment holds an answer. */
  get isRecoverable() {
    return this.isBlank && Boolean(this.#earlier);
  }

  restore() {
    if (this.#earlier) this.replace(this.#earlier);
  }

  /** Takes over what another tab has stored; one undo goes back. */
  follow() {
    const stored = this.store?.load(this.id, this.about).own;
    const handedIn = (/** @type {Answer} */ answer) => JSON.stringify([answer.source, answer.attached]);
    if (!stored || handedIn(stored) === handedIn(this.answer)) return;
    this.history.push(stored);
    this.#show(true);
  }

  /** @param {Canvas} canvas */
  #offerGivens(canvas) {
    for (const { dataset } of parts(this.box, "[data-given]")) {
      const copy = () => {
        this.drew(unflatten((dataset.sketch ?? "").split("\n")), "");
        canvas.fit(false);
      };
      part(this.box, ".file-actions").append(
        make(
          "button",
          { type: "button", className: "copy-given", onclick: copy },
          `Copy ${dataset.given || "the given automaton"} to the canvas`,
        ),
      );
    }
  }

  /** @param {Sketch} sketch @param {string} run */
  drew(sketch, run) {
    const [source, shown] = ["jff", "yaml"].map((format) =>
      sketch.states.length ? writeSketch(flatten(sketch, this.symbols), format) : "",
    );
    if (this.#stale) this.#earlier = this.answer;
    this.#change({ source, shown, sketch, drawn: true, attached: [] }, run);
  }

  /** @param {boolean} forward */
  travel(forward) {
    if (forward) this.history.redo();
    else this.history.undo();
    this.#keep();
    this.#show(false);
  }

  /** @param {boolean} forward */
  canTravel(forward) {
    return (forward ? this.history.future : this.history.past).length > 0;
  }

  /** A file replaces the answer, which one click brings back. @param {Answer} answer */
  replace(answer) {
    if (!this.isBlank && this.answer.source !== answer.source) this.#earlier = this.answer;
    else if (this.#earlier === answer) this.#earlier = undefined;
    this.history.push({ ...answer, attached: this.answer.attached.length ? this.answer.attached : answer.attached });
    this.#keep();
    this.#show(true);
  }

  /** @param {Answer["attached"][number]} file */
  attach(file) {
    this.#change(
      { ...this.answer, attached: [...this.answer.attached.filter((other) => other.base64 !== file.base64), file] },
      "",
    );
  }

  /** @param {Answer} answer @param {string} run */
  #change(answer, run) {
    this.history.push(answer, run);
    this.#keep();
    this.#show(false);
  }

  #keep() {
    this.changed(this.store?.save(this.id, this.about, this.answer) ?? true);
  }

  /** @param {boolean} opened whether the answer is new to the page, and so may lie anywhere on the canvas */
  #show(opened) {
    const answer = this.answer;
    const blank = !answer.source.trim();
    this.#stale &&= !answer.drawn && !blank;
    this.text.show(answer.shown);
    if (this.canvas) this.canvas.emphasis.marked = "";
    this.canvas?.show(blank ? BLANK : answer.sketch, this.#stale);
    part(this.box, ".restore").hidden = !this.#earlier;
    part(this.box, ".attached").replaceChildren(
      ...answer.attached.map((file) => {
        const remove = () =>
          this.#change({ ...answer, attached: answer.attached.filter((other) => other !== file) }, "");
        return make(
          "li",
          {},
          `A ${file.ending} file of ${Math.ceil(file.base64.length * 0.00075)} kB goes into the zip. `,
          make("button", { type: "button", onclick: remove }, "Remove"),
        );
      }),
    );
    delete this.box.dataset.verdict;
    part(this.box, ".result").classList.add("busy");
    if (blank) this.#checked([], opened);
    else
      ask(
        `check ${this.id}`,
        "checkAnswer",
        [this.id, answer.source],
        (reply) => answer === this.answer && this.#checked(reply ?? FAILED, opened),
      );
  }

  /** @param {string[]} reply as the Java class Checker lists it @param {boolean} opened */
  #checked(
    [
      verdict = "",
      counterexample = "",
      sentence = "",
      html = "",
      marked = "",
      ticked = "",
      regex = "",
      placed = "",
      ...flat
    ],
    opened,
  ) {
    if (!this.answer.drawn) this.#takeFromText(flat.length ? unflatten(flat) : undefined, Boolean(placed), regex);
    const { source, shown, sketch } = this.answer;
    this.form?.show(shown, ticked.split(","));
    // An answer that no control shows must show as text.
    const inFields = /^(family|word):/m.test(shown);
    const unshown = this.canvas ? !this.form || !inFields : this.form && !ticked && !inFields;
    if (opened && verdict && !flat.length && unshown) this.details.open = true;
    this.stepper.update({ counterexample, marked, regex: regex && source, drawn: flat.length > 0 });
    if (flat.length && (opened || !this.answer.drawn)) this.canvas?.fit(false);

    const unfinished = this.answer.drawn && verdict === "unreadable" && !sketch.states.some((state) => state.start);
    const result = part(this.box, ".result");
    // It never shrinks, so that the page does not jump under the pointer.
    if (this.canvas && !opened) result.style.minHeight = `${result.offsetHeight}px`;
    result.innerHTML = unfinished ? `<p class="calm">${NO_START}</p>` : html; // Written by the grader, which escapes all that was typed.
    result.classList.remove("busy");
    const label = result.querySelector(".badge")?.textContent ?? "";
    this.canvas?.glance(verdict, label && counterexample ? `${label} on ${counterexample}` : label);
    part(this.box, ".spoken").textContent = unfinished ? NO_START : sentence;
    Object.assign(this.box.dataset, { verdict, counterexample });
    this.changed(true);
  }

  /** Brings the other views into line with a text, which stays the answer. @param {Sketch | undefined} read @param {boolean} placed @param {string} regex */
  #takeFromText(read, placed, regex) {
    const answer = this.answer;
    const sketch = !read ? answer.sketch : placed ? withBends(read, answer.source) : keepPlaces(read, answer.sketch);
    // XML is no text to read, unless it is being typed.
    const hidden = isXml(answer.shown) && document.activeElement !== this.text.area;
    const shown =
      hidden && read ? writeSketch(flatten(sketch, this.symbols), "yaml") : hidden && regex ? regex : answer.shown;
    this.history.present = { ...answer, sketch, shown };
    this.#stale = !read && Boolean(answer.source.trim());
    this.text.show(shown);
    this.canvas?.show(answer.source.trim() ? sketch : BLANK, this.#stale);
    // Positions that a layout gave must outlive a reload too.
    if (read) this.#keep();
  }
}
