import { download, fromTemplate, make, one, part, parts } from "./dom.js";
import { listenToKeys } from "./keyboard.js";
import { LabelBox } from "./label-box.js";
import { listenToPointers } from "./pointer.js";
import {
  addState,
  addWords,
  arrowItem,
  arrowOf,
  BLANK,
  describeItem,
  flatten,
  freePlace,
  isStateItem,
  itemsOf,
  MOST_STATES,
  parseLabel,
  removeItems,
  renameState,
  setStart,
  setWords,
  spellLabel,
  toggleAccepting,
  unflatten,
} from "./sketch.js";

/** @import { Item, Point, Sketch } from "./sketch.js" */
/**
 * @typedef {object} Owner the problem that a canvas belongs to
 * @property {string} id
 * @property {string[]} symbols
 * @property {boolean} deterministic
 * @property {(sketch: Sketch, run: string) => void} drew
 * @property {(forward: boolean) => void} travel undoes, or redoes
 * @property {(forward: boolean) => boolean} canTravel
 */

const GUIDES = new Map(
  Object.entries({
    mouse:
      "Double-click to add a state, or to make one accepting. Drag from a state’s rim to draw an arrow, from its middle to move it. Drag an arrow to bend it.",
    touch:
      "Double-tap to add a state, or to make one accepting. For an arrow, press + Arrow and tap both ends. Drag to move, bend or pan; pinch to zoom.",
    keyboard:
      "N adds a state, A an arrow. Arrow keys select; with Shift they move or bend, with Ctrl they pan. S start, F accepting, Enter renames, M selects several.",
  }),
);

/** The view of a sketch, with its selection and its commands. The grader draws it, as it does for the reports. */
export class Canvas {
  sketch = BLANK;
  /** @type {Item[]} */
  selection = [];
  view = { x: 0, y: 0, zoom: 1 };
  /** While an arrow's ends are being picked. @type {{from: Item} | undefined} */
  linking;
  several = false;
  /** The states to look at, and a word's run up to a step; -1 for no run. */
  emphasis = { marked: "", word: "", step: -1 };
  /** @type {(steps: number, html: string) => void} */
  onRun = () => {};
  #settled = BLANK;
  /** @type {string[]} */
  #faults = [];
  #device = matchMedia("(pointer: coarse)").matches ? "touch" : "mouse";
  #frame = 0;

  /** @param {Owner} owner */
  constructor(owner) {
    this.owner = owner;
    this.root = make("div", {}, fromTemplate("canvas"));
    this.element = part(this.root, ".canvas");
    this.element.ariaLabel = `Drawing of your answer to ${owner.id}. ${GUIDES.get("keyboard")}`;
    this.svg = one(this.root, "svg", SVGSVGElement);
    this.labelBox = new LabelBox(part(this.root, ".stage"), () => this.draft(""));
    for (const button of parts(this.root, "[data-command]")) {
      button.addEventListener("click", () => {
        // What follows these two happens on the canvas.
        if (["link", "several"].includes(button.dataset.command ?? "")) this.element.focus({ preventScroll: true });
        this.run(button.dataset.command ?? "");
      });
    }
    for (const button of parts(this.root, "[data-export]")) {
      const format = button.dataset.export ?? "";
      button.addEventListener(
        "click",
        () => this.sketch.states.length && download(`${owner.id}.${format}`, writeSketch(this.#flat(), format)),
      );
    }
    listenToPointers(this);
    listenToKeys(this);
    this.guide(this.#device);
  }

  #flat() {
    return flatten(this.sketch, this.owner.symbols);
  }

  /** Shows the answer's sketch. A stale one is not what the answer's text says. @param {Sketch} sketch @param {boolean} stale */
  show(sketch, stale) {
    if (sketch.states.length !== this.#settled.states.length) [this.selection, this.linking] = [[], undefined];
    this.sketch = this.#settled = sketch;
    this.selection = this.selection.filter((item) => itemsOf(sketch).includes(item));
    this.element.classList.toggle("stale", stale);
    const cover = part(this.root, ".cover");
    cover.textContent = stale
      ? "Your answer is the text below, which cannot be shown here. Drawing would replace it."
      : `Double-${this.#device === "touch" ? "tap" : "click"} here to add the first state.`;
    cover.hidden = !stale && sketch.states.length > 0;
    this.render();
  }

  /** Shows a change that is still being made. @param {Sketch} sketch */
  preview(sketch) {
    this.sketch = sketch;
    this.#frame ||= requestAnimationFrame(() => this.render());
  }

  revert() {
    this.preview(this.#settled);
  }

  /** @param {Sketch} sketch */
  commit(sketch, run = "") {
    if (JSON.stringify(sketch) !== JSON.stringify(this.#settled)) this.owner.drew(sketch, run);
  }

  render() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { marked, word, step } = this.emphasis;
    const [drawing, steps, path, ...faults] = this.sketch.states.length
      ? drawSketch(this.#flat(), this.owner.deterministic ? this.owner.symbols.length : 0, marked, word, step)
      : ["", "0", ""];
    one(this.svg, ".drawing", SVGElement).innerHTML = drawing; // Written by the grader, which escapes all that was typed.
    this.#faults = faults;
    this.onRun(Number(steps), path);
    this.#refresh();
  }

  #refresh() {
    for (const grip of this.svg.querySelectorAll(".grip"))
      grip.classList.toggle("selected", this.selection.includes(grip.getAttribute("data-item") ?? ""));
    const pressed = new Map([
      ["link", Boolean(this.linking)],
      ["several", this.several],
    ]);
    for (const button of parts(this.root, "[data-command]")) {
      const command = button.dataset.command ?? "";
      button.ariaDisabled = `${!this.#allows(command)}`;
      if (pressed.has(command)) button.ariaPressed = `${pressed.get(command)}`;
    }
    for (const button of parts(this.root, "[data-export]")) button.ariaDisabled = `${!this.sketch.states.length}`;
    this.guide(this.#device);
  }

  /** @param {string} command */
  #allows(command) {
    const states = this.selection.filter(isStateItem).length;
    if (command === "start") return states === 1;
    if (command === "accept") return states > 0;
    if (command === "edit") return this.selection.length === 1;
    if (command === "remove") return this.selection.length > 0;
    if (command === "undo" || command === "redo") return this.owner.canTravel(command === "redo");
    return command === "add" || this.sketch.states.length > 0;
  }

  /** The verdict in a corner, since the feedback may be below the screen's edge. @param {string} verdict @param {string} text */
  glance(verdict, text) {
    Object.assign(part(this.root, ".glance"), { className: `glance ${verdict}`, textContent: text });
  }

  /** The line of help, for the device in use. @param {string} device */
  guide(device) {
    this.#device = GUIDES.has(device) ? device : "mouse";
    const end = this.linking?.from
      ? `Pick where the arrow from ${this.sketch.states[Number(this.linking.from)].name} ends; the same state makes a loop.`
      : "Pick the state where the arrow starts.";
    part(this.root, ".guide").textContent = this.linking
      ? `${end}${device === "keyboard" ? " Use the arrow keys, then Enter." : ""}`
      : (GUIDES.get(this.#device) ?? "");
  }

  /** @param {string} text */
  #say(text) {
    part(this.root, ".announcer").textContent = text;
  }

  /** @param {Item[]} items */
  select(items) {
    this.selection = items;
    this.#refresh();
    const last = items.at(-1);
    const fault = this.#faults[Number(last)];
    this.#say(
      last === undefined
        ? ""
        : `${describeItem(this.sketch, last, this.owner.symbols)}${fault ? ` Arrows: ${fault}.` : ""}${items.length > 1 ? ` ${items.length} selected.` : ""}`,
    );
  }

  /** @param {Item} item */
  toggle(item) {
    this.select(
      this.selection.includes(item) ? this.selection.filter((other) => other !== item) : [...this.selection, item],
    );
  }

  /** Leaves every mode. */
  rest() {
    this.linking = undefined;
    this.several = false;
    this.select([]);
  }

  /** @param {Item} item */
  hover(item) {
    for (const grip of this.svg.querySelectorAll(".grip"))
      grip.classList.toggle("hovered", grip.getAttribute("data-item") === item);
  }

  /** The dashed line of a gesture, as an SVG path. @param {string} path */
  draft(path) {
    one(this.svg, ".draft", SVGElement).setAttribute("d", path);
  }

  /** The ellipse of a state, or of an arrow's label. @param {Item} item */
  #shape(item) {
    const { cx, cy, rx, ry } = one(this.svg, `[data-item="${item}"] ellipse`, SVGEllipseElement);
    return { x: cx.baseVal.value, y: cy.baseVal.value, rx: rx.baseVal.value, ry: ry.baseVal.value };
  }

  /** The nearest state within some pixels of a place, and whether that place is on its rim. @param {Point} at @param {number} slack */
  stateAt(at, slack) {
    const near = this.#settled.states
      .map((_, q) => {
        const { x, y, rx, ry } = this.#shape(`${q}`);
        return { item: `${q}`, beyond: (Math.hypot((at.x - x) / rx, (at.y - y) / ry) - 1) * ry };
      })
      .sort((a, b) => a.beyond - b.beyond)[0];
    return near && near.beyond * this.view.zoom <= slack
      ? { item: near.item, rim: near.beyond > (slack > 8 ? -3 : -6) }
      : undefined;
  }

  /** @param {Point} screen */
  toSketch(screen) {
    return { x: (screen.x - this.view.x) / this.view.zoom, y: (screen.y - this.view.y) / this.view.zoom };
  }

  /** @param {Point} at */
  #toScreen(at) {
    return { x: at.x * this.view.zoom + this.view.x, y: at.y * this.view.zoom + this.view.y };
  }

  /** @param {Canvas["view"]} view */
  look(view) {
    this.view = view;
    one(this.svg, ".view", SVGElement).setAttribute("transform", `translate(${view.x} ${view.y}) scale(${view.zoom})`);
  }

  /** @param {number} factor @param {Point} around */
  zoom(factor, around = { x: this.element.clientWidth / 2, y: this.element.clientHeight / 2 }) {
    const fixed = this.toSketch(around);
    const zoom = Math.max(0.1, Math.min(3, this.view.zoom * factor));
    this.look({ x: around.x - fixed.x * zoom, y: around.y - fixed.y * zoom, zoom });
  }

  /** Brings the whole drawing into view; unless forced, only if some of it is outside. */
  fit(forced = true) {
    const box = one(this.svg, ".drawing", SVGGraphicsElement).getBBox();
    const { clientWidth: width, clientHeight: height } = this.element;
    const [corner, far] = [this.#toScreen(box), this.#toScreen({ x: box.x + box.width, y: box.y + box.height })];
    if (!box.width || !width || (!forced && corner.x >= 0 && corner.y >= 0 && far.x <= width && far.y <= height))
      return;
    const zoom = Math.min(1, (width - 20) / box.width, (height - 20) / box.height);
    this.look({ x: width / 2 - (box.x + box.width / 2) * zoom, y: height / 2 - (box.y + box.height / 2) * zoom, zoom });
  }

  /** Pans until an item is in view. @param {Item} item */
  reveal(item) {
    const at = this.#toScreen(this.#shape(item));
    const outside = (/** @type {number} */ value, /** @type {number} */ size) =>
      Math.min(0, value - 40) + Math.max(0, value - size + 40);
    this.look({
      ...this.view,
      x: this.view.x - outside(at.x, this.element.clientWidth),
      y: this.view.y - outside(at.y, this.element.clientHeight),
    });
  }

  /** @param {Point} at */
  add(at) {
    if (this.sketch.states.length >= MOST_STATES) {
      part(this.root, ".guide").textContent =
        `A drawing has at most ${MOST_STATES} states. Type a larger automaton as text.`;
      return;
    }
    this.commit(addState(this.sketch, at));
    this.select([`${this.sketch.states.length - 1}`]);
  }

  /** Takes a state as the next end of the arrow; none gives the arrow up. @param {Item} item */
  pickEnd(item) {
    const from = this.linking?.from;
    this.linking = item && !from ? { from: item } : undefined;
    this.select(item ? [item] : []);
    if (this.linking) this.#say(part(this.root, ".guide").textContent);
    if (item && from) this.askForArrow(Number(from), Number(item));
  }

  /** Nothing is drawn until the label is there, so that the two are one step. @param {number} from @param {number} to */
  askForArrow(from, to) {
    const [a, b] = [this.sketch.states[from], this.sketch.states[to]];
    this.linking = undefined;
    this.select([`${from}`]);
    this.#askForLabel(from, to, [], { x: (a.x + b.x) / 2, y: Math.max(a.y, b.y) }, addWords);
    this.draft(from === to ? `M${a.x - 9} ${a.y - 19}c-22 -45 40 -45 18 0` : `M${a.x} ${a.y}L${b.x} ${b.y}`);
  }

  /** @param {number} from @param {number} to @param {string[]} words @param {Point} at @param {typeof setWords} change */
  #askForLabel(from, to, words, at, change) {
    const { symbols, deterministic } = this.owner;
    this.labelBox.open({
      title: `Symbols of the arrow from ${this.sketch.states[from].name} to ${this.sketch.states[to].name}`,
      text: spellLabel(words, symbols),
      keys: deterministic ? symbols : [...symbols, spellLabel([""], symbols)],
      separator: spellLabel(["x", "x"], symbols)[1],
      at: this.#toScreen(at),
      accept: (text) => {
        const typed = parseLabel(text, symbols);
        if (typeof typed === "string") return typed;
        this.commit(change(this.sketch, from, to, typed));
        this.#say(describeItem(this.sketch, arrowItem({ from, to }), symbols));
        return "";
      },
    });
  }

  /** @param {Item} item */
  #edit(item) {
    const arrow = arrowOf(this.sketch, item);
    if (arrow) return this.#askForLabel(arrow.from, arrow.to, arrow.words, this.#shape(item), setWords);
    this.labelBox.open({
      title: "Name of the state",
      text: this.sketch.states[Number(item)].name,
      keys: [],
      separator: "",
      at: this.#toScreen(this.#shape(item)),
      accept: (text) => {
        const renamed = renameState(this.sketch, Number(item), text);
        if (typeof renamed === "string") return renamed;
        this.commit(renamed);
        this.select([item]);
        return "";
      },
    });
  }

  /** Carries out a command of the toolbar or the keys. @param {string} command */
  run(command) {
    if (!this.#allows(command)) {
      const advice = this.sketch.states.length ? "Select one state or arrow first." : "Add a state first.";
      if (!/^(un|re)do$/.test(command)) {
        part(this.root, ".guide").textContent = advice;
        this.#say(advice);
      }
      return;
    }
    const { sketch, selection } = this;
    const [state = ""] = selection.filter(isStateItem);
    const linking = this.linking;
    this.linking = undefined;
    switch (command) {
      case "add":
        this.add(freePlace(sketch, Math.max(2, Math.floor((this.element.clientWidth + 30) / 125))));
        return this.reveal(`${this.sketch.states.length - 1}`);
      case "link":
        // A finger or a mouse picks both ends; the keys start from where they are.
        this.linking = linking ? undefined : { from: this.#byKeys ? state : "" };
        this.#refresh();
        return this.#say(part(this.root, ".guide").textContent);
      case "edit":
        return this.#edit(selection[0]);
      case "start":
      case "accept":
        this.commit(command === "start" ? setStart(sketch, Number(state)) : toggleAccepting(sketch, selection));
        return this.select(selection);
      case "remove":
        this.commit(removeItems(sketch, selection));
        this.select([]);
        return this.#say("Deleted.");
      case "undo":
      case "redo":
        this.owner.travel(command === "redo");
        return this.#say(command === "redo" ? "Redone." : "Undone.");
      case "tidy":
        this.commit(unflatten(tidySketch(this.#flat())));
        return this.fit();
      case "several":
        this.several = !this.several;
        this.#refresh();
        return this.#say(this.several ? "Selecting several." : "Selecting one at a time.");
      case "fit":
        return this.fit();
      default:
        return this.zoom(command === "larger" ? 1.25 : 0.8);
    }
  }

  get #byKeys() {
    return this.#device === "keyboard";
  }
}
