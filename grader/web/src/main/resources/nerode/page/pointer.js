// The gestures of mouse, pen and finger.
import { arrowOf, bendArrow, isStateItem, leftOf, moveStates } from "./sketch.js";

/** @import { Canvas } from "./canvas.js" */
/** @import { Item, Point } from "./sketch.js" */
/** @typedef {{move: (at: Point, screen: Point) => void, end?: (at: Point) => void}} Drag */

const DOUBLE_CLICK_MS = 450;

const apart = (/** @type {Point} */ a, /** @type {Point} */ b) => Math.hypot(a.x - b.x, a.y - b.y);

/** What is at a place: a state, with its rim, before an arrow. @param {Canvas} canvas @param {Point} at @param {PointerEvent} event */
function itemAt(canvas, at, event) {
  const state = canvas.stateAt(at, event.pointerType === "touch" ? 14 : 8);
  if (state) return state;
  const grip = document
    .elementsFromPoint(event.clientX, event.clientY)
    .map((element) => element.closest(".grip"))
    .find(Boolean);
  return { item: grip?.getAttribute("data-item") ?? "", rim: false };
}

/** What a drag from some place does. @param {Canvas} canvas @param {{item: Item, rim: boolean}} held @param {Point} from @param {Point} screen @param {boolean} shift @returns {Drag} */
function dragOf(canvas, { item, rim }, from, screen, shift) {
  const before = canvas.sketch;
  const arrow = arrowOf(before, item);
  if (arrow) {
    canvas.select([item]);
    // A curve reaches half as far out as its control point.
    return {
      move: (at) => canvas.preview(bendArrow(before, item, 2 * leftOf(before, arrow, at))),
      end: () => canvas.commit(canvas.sketch),
    };
  }
  if (item && (rim || shift || canvas.linking)) {
    const source = before.states[Number(item)];
    return {
      move(at) {
        canvas.draft(`M${source.x} ${source.y}L${at.x} ${at.y}`);
        canvas.hover(canvas.stateAt(at, 14)?.item ?? "");
      },
      end(at) {
        const target = canvas.stateAt(at, 14);
        if (target) canvas.askForArrow(Number(item), Number(target.item));
      },
    };
  }
  if (item) {
    if (!canvas.selection.includes(item)) canvas.select([item]);
    return {
      move: (at) => canvas.preview(moveStates(before, canvas.selection, { x: at.x - from.x, y: at.y - from.y })),
      end: () => canvas.commit(canvas.sketch),
    };
  }
  if (shift || canvas.several) {
    const between = (/** @type {number} */ value, /** @type {number} */ a, /** @type {number} */ b) =>
      (value - a) * (value - b) <= 0;
    return {
      move(at) {
        canvas.draft(`M${from.x} ${from.y}H${at.x}V${at.y}H${from.x}Z`);
        canvas.select(
          before.states.flatMap((state, q) =>
            between(state.x, from.x, at.x) && between(state.y, from.y, at.y) ? [`${q}`] : [],
          ),
        );
      },
    };
  }
  const { x, y, zoom } = canvas.view;
  return { move: (_, now) => canvas.look({ x: x + now.x - screen.x, y: y + now.y - screen.y, zoom }) };
}

/** @param {Canvas} canvas @param {Item} item @param {Point} at @param {boolean} twice @param {boolean} adding */
function click(canvas, item, at, twice, adding) {
  if (canvas.linking) canvas.pickEnd(item && isStateItem(item) ? item : "");
  else if (twice && !item) canvas.add(at);
  else if (item && adding) canvas.toggle(item);
  else {
    canvas.select(item ? [item] : []);
    if (twice) canvas.run(isStateItem(item) ? "accept" : "edit");
  }
}

/** @param {Canvas} canvas */
export function listenToPointers(canvas) {
  const { svg } = canvas;
  /** @type {Map<number, Point>} */
  const fingers = new Map();
  /** @type {{held: {item: Item, rim: boolean}, at: Point, screen: Point, shift: boolean, drag?: Drag} | undefined} */
  let press;
  let last = { time: -DOUBLE_CLICK_MS, screen: { x: 0, y: 0 }, item: "" };
  const onScreen = (/** @type {MouseEvent} */ event) => ({
    x: event.clientX - svg.getBoundingClientRect().left,
    y: event.clientY - svg.getBoundingClientRect().top,
  });
  const abandon = () => {
    press = undefined;
    canvas.draft("");
    canvas.revert();
  };

  // Otherwise a tap ends in a click on whatever it has just opened.
  svg.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    event.preventDefault();
    canvas.labelBox.leave();
    canvas.element.focus({ preventScroll: true });
    svg.setPointerCapture(event.pointerId);
    const screen = onScreen(event);
    if (event.isPrimary) fingers.clear();
    fingers.set(event.pointerId, screen);
    const at = canvas.toSketch(screen);
    canvas.guide(event.pointerType);
    if (fingers.size > 1) abandon();
    else press = { held: itemAt(canvas, at, event), at, screen, shift: event.shiftKey };
  });
  svg.addEventListener("pointermove", (event) => {
    const screen = onScreen(event);
    const at = canvas.toSketch(screen);
    const before = fingers.get(event.pointerId);
    const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    if (before) fingers.set(event.pointerId, screen);
    if (before && other) {
      canvas.zoom(apart(screen, other) / (apart(before, other) || 1), {
        x: (before.x + other.x) / 2,
        y: (before.y + other.y) / 2,
      });
      canvas.look({
        ...canvas.view,
        x: canvas.view.x + (screen.x - before.x) / 2,
        y: canvas.view.y + (screen.y - before.y) / 2,
      });
    } else if (press) {
      if (apart(screen, press.screen) > (event.pointerType === "touch" ? 9 : 4))
        press.drag ??= dragOf(canvas, press.held, press.at, press.screen, press.shift);
      press.drag?.move(at, screen);
    } else {
      const { item, rim } = itemAt(canvas, at, event);
      canvas.hover(item);
      svg.style.cursor = rim || (item && (event.shiftKey || canvas.linking)) ? "crosshair" : item ? "move" : "";
    }
  });
  svg.addEventListener("pointerup", (event) => {
    fingers.delete(event.pointerId);
    const ended = press;
    press = undefined;
    if (!ended) return;
    canvas.draft("");
    canvas.hover("");
    // The browser's own double click needs one element twice, and the drawing is made anew after each change.
    const { item } = ended.held;
    const twice =
      event.timeStamp - last.time < DOUBLE_CLICK_MS && apart(ended.screen, last.screen) < 24 && item === last.item;
    last = {
      time: twice || ended.drag || canvas.linking ? -DOUBLE_CLICK_MS : event.timeStamp,
      screen: ended.screen,
      item,
    };
    if (ended.drag) ended.drag.end?.(canvas.toSketch(onScreen(event)));
    else click(canvas, item, ended.at, twice, event.shiftKey || event.ctrlKey || event.metaKey || canvas.several);
  });
  svg.addEventListener("pointercancel", (event) => {
    fingers.delete(event.pointerId);
    abandon();
  });
  svg.addEventListener("pointerleave", () => canvas.hover(""));
  // The plain wheel is left to the page.
  svg.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      canvas.zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 200), onScreen(event));
    },
    { passive: false },
  );
}
