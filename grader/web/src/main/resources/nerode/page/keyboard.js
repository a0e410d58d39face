// Everything on the canvas, by keys alone.
import { arrowOf, bendArrow, isStateItem, itemsOf, moveStates } from "./sketch.js";

/** @import { Canvas } from "./canvas.js" */

const KEY_COMMANDS = new Map(
  Object.entries({
    n: "add",
    a: "link",
    s: "start",
    f: "accept",
    enter: "edit",
    f2: "edit",
    delete: "remove",
    backspace: "remove",
    t: "tidy",
    "+": "larger",
    "=": "larger",
    "-": "smaller",
    0: "fit",
    m: "several",
  }),
);
const KEY_DIRECTIONS = new Map(
  Object.entries({
    arrowleft: { x: -1, y: 0 },
    arrowright: { x: 1, y: 0 },
    arrowup: { x: 0, y: -1 },
    arrowdown: { x: 0, y: 1 },
  }),
);

/** Goes to the next or the previous item; while an arrow is drawn, only to states. @param {Canvas} canvas @param {number} by */
function walk(canvas, by) {
  const items = itemsOf(canvas.sketch).filter((item) => isStateItem(item) || !(canvas.linking || canvas.several));
  const at = items.indexOf(canvas.selection.at(-1) ?? "");
  const next = items.at(at < 0 ? Math.min(by, 0) : (at + by) % items.length);
  if (next === undefined) return;
  canvas.select(canvas.several ? [...canvas.selection.filter((item) => item !== next), next] : [next]);
  canvas.reveal(next);
}

/** Moves the selected states, or bends the selected arrow. @param {Canvas} canvas @param {import("./sketch.js").Point} direction */
function nudge(canvas, direction) {
  const [item] = canvas.selection;
  const arrow = arrowOf(canvas.sketch, item);
  if (item === undefined) return;
  const next = arrow
    ? bendArrow(canvas.sketch, item, (arrow.bend ?? 0) - 20 * (direction.x + direction.y))
    : moveStates(canvas.sketch, canvas.selection, { x: 20 * direction.x, y: 20 * direction.y });
  canvas.commit(next, `nudge ${canvas.selection}`);
  canvas.reveal(item);
}

/** Tells whether the key means anything. @param {Canvas} canvas @param {KeyboardEvent} event */
function pressKey(canvas, event) {
  const key = event.key.toLowerCase();
  const direction = KEY_DIRECTIONS.get(key);
  const command = KEY_COMMANDS.get(key);
  if (event.ctrlKey || event.metaKey) {
    if (direction)
      canvas.look({ ...canvas.view, x: canvas.view.x - 40 * direction.x, y: canvas.view.y - 40 * direction.y });
    else if (key === "a") canvas.select(itemsOf(canvas.sketch).filter(isStateItem));
    else return false;
  } else if (direction && event.shiftKey) nudge(canvas, direction);
  else if (direction) walk(canvas, direction.x + direction.y);
  else if (key === "escape") canvas.rest();
  else if (key === "enter" && canvas.linking) canvas.pickEnd(canvas.selection[0] ?? "");
  else if (command) canvas.run(command);
  else return false;
  return true;
}

/** @param {Canvas} canvas */
export function listenToKeys(canvas) {
  canvas.element.addEventListener("keydown", (event) => {
    if (!["Shift", "Control", "Meta", "Alt"].includes(event.key) && !event.ctrlKey && !event.metaKey)
      canvas.guide("keyboard");
    if (!event.altKey && pressKey(canvas, event)) event.preventDefault();
  });
  canvas.element.addEventListener("keyup", (event) => event.key === "Tab" && canvas.guide("keyboard"));
  // Undo also works from the toolbar, but a text field keeps its own.
  canvas.root.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || event.target instanceof HTMLInputElement)
      return;
    event.preventDefault();
    canvas.run(key === "y" || event.shiftKey ? "redo" : "undo");
  });
}
