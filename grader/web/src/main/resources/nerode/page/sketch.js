// The editor's model: an automaton as it is drawn. Every function returns a new value, and none knows the DOM.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{name: string, caption: string, start: boolean, accepting: boolean, x: number, y: number}} State */
/** @typedef {{from: number, to: number, words: string[], bend: number | null}} Arrow A word has tabs between its symbols. */
/** @typedef {{states: State[], arrows: Arrow[]}} Sketch */
/** @typedef {string} Item A state as "2", or an arrow as "2 0". */

/** @type {Sketch} */
export const BLANK = { states: [], arrows: [] };

/** As Limits.DIAGRAM_STATES. */
export const MOST_STATES = 64;

const EMPTY_WORD = /^(ε|λ|ϵ|e|eps|epsilon|lambda|\\(var)?epsilon|\\lambda)$/i;

export const arrowItem = (/** @type {{from: number, to: number}} */ arrow) => `${arrow.from} ${arrow.to}`;
export const isStateItem = (/** @type {Item} */ item) => !item.includes(" ");
export const arrowOf = (/** @type {Sketch} */ sketch, /** @type {Item} */ item) =>
  sketch.arrows.find((arrow) => arrowItem(arrow) === item);

/** Each state, followed by the arrows that leave it. @param {Sketch} sketch */
export function itemsOf(sketch) {
  return sketch.states.flatMap((_, q) => [`${q}`, ...sketch.arrows.filter((arrow) => arrow.from === q).map(arrowItem)]);
}

/** The first state is the start. @param {Sketch} sketch @param {Point} at @returns {Sketch} */
export function addState(sketch, at) {
  let number = 0;
  while (sketch.states.some((state) => state.name === `q${number}`)) number++;
  const state = {
    name: `q${number}`,
    caption: "",
    start: sketch.states.length === 0,
    accepting: false,
    x: Math.round(at.x),
    y: Math.round(at.y),
  };
  return { ...sketch, states: [...sketch.states, state] };
}

/**
 * A free place, row by row. It lies on the lattice of the tidy layout, which is no evidence of copying.
 * @param {Sketch} sketch @param {number} columns
 */
export function freePlace(sketch, columns) {
  for (let n = 0; ; n++) {
    const place = { x: 60 + 125 * (n % columns), y: 80 + 115 * Math.floor(n / columns) };
    if (sketch.states.every((state) => Math.hypot(state.x - place.x, state.y - place.y) > 80)) return place;
  }
}

/** @param {Sketch} sketch @param {Item[]} items @param {(state: State) => Partial<State>} change @returns {Sketch} */
function changeStates(sketch, items, change) {
  return {
    ...sketch,
    states: sketch.states.map((state, q) => (items.includes(`${q}`) ? { ...state, ...change(state) } : state)),
  };
}

/** @param {Sketch} sketch @param {Item[]} items @param {Point} by */
export function moveStates(sketch, items, by) {
  return changeStates(sketch, items, (state) => ({ x: Math.round(state.x + by.x), y: Math.round(state.y + by.y) }));
}

/** @param {Sketch} sketch @param {Item[]} items */
export function toggleAccepting(sketch, items) {
  const accepting = sketch.states.some((state, q) => items.includes(`${q}`) && !state.accepting);
  return changeStates(sketch, items, () => ({ accepting }));
}

/** @param {Sketch} sketch @param {number} start @returns {Sketch} */
export function setStart(sketch, start) {
  return { ...sketch, states: sketch.states.map((state, q) => ({ ...state, start: q === start })) };
}

/** The new sketch, or why there is none. @param {Sketch} sketch @param {number} q @param {string} typed */
export function renameState(sketch, q, typed) {
  const name = typed.replace(/\s+/g, " ").trim();
  if (!name) return "A state needs a name.";
  if (name.length > 200) return "That name is too long.";
  if (sketch.states.some((state, other) => other !== q && state.name === name))
    return `Another state is called ${name}.`;
  return changeStates(sketch, [`${q}`], (state) => ({ name, caption: name === state.name ? state.caption : "" }));
}

/** A state takes its arrows with it. @param {Sketch} sketch @param {Item[]} items @returns {Sketch} */
export function removeItems(sketch, items) {
  const kept = [...sketch.states.keys()].filter((q) => !items.includes(`${q}`));
  return {
    states: kept.map((q) => sketch.states[q]),
    arrows: sketch.arrows
      .filter((arrow) => !items.includes(arrowItem(arrow)) && kept.includes(arrow.from) && kept.includes(arrow.to))
      .map((arrow) => ({ ...arrow, from: kept.indexOf(arrow.from), to: kept.indexOf(arrow.to) })),
  };
}

/** Gives an arrow just these words, and draws it if it is new. @param {Sketch} sketch @param {number} from @param {number} to @param {string[]} words @returns {Sketch} */
export function setWords(sketch, from, to, words) {
  const old = arrowOf(sketch, arrowItem({ from, to }));
  const arrow = { from, to, words: [...new Set(words)], bend: old?.bend ?? null };
  return {
    ...sketch,
    arrows: old ? sketch.arrows.map((one) => (one === old ? arrow : one)) : [...sketch.arrows, arrow],
  };
}

/** @param {Sketch} sketch @param {number} from @param {number} to @param {string[]} words */
export function addWords(sketch, from, to, words) {
  return setWords(sketch, from, to, [...(arrowOf(sketch, arrowItem({ from, to }))?.words ?? []), ...words]);
}

/** How far a point lies to the left of the line between an arrow's states. @param {Sketch} sketch @param {Arrow} arrow @param {Point} point */
export function leftOf(sketch, arrow, point) {
  const [from, to] = [sketch.states[arrow.from], sketch.states[arrow.to]];
  return (
    ((point.x - from.x) * (to.y - from.y) - (point.y - from.y) * (to.x - from.x)) /
    (Math.hypot(to.x - from.x, to.y - from.y) || 1)
  );
}

/** Loops find their own place. @param {Sketch} sketch @param {Item} item @param {number} bend @returns {Sketch} */
export function bendArrow(sketch, item, bend) {
  return {
    ...sketch,
    arrows: sketch.arrows.map((arrow) =>
      arrowItem(arrow) === item && arrow.from !== arrow.to ? { ...arrow, bend: Math.round(bend) } : arrow,
    ),
  };
}

/** The words of a typed label, or why it has none. It never guesses. @param {string} typed @param {string[]} symbols @returns {string[] | string} */
export function parseLabel(typed, symbols) {
  const tokens = typed.split(/\s+/).flatMap((piece) => (symbols.includes(piece) ? [piece] : piece.split(",")));
  const words = [];
  for (const token of tokens.filter(Boolean)) {
    if (symbols.includes(token)) words.push(token);
    else if (EMPTY_WORD.test(token)) words.push("");
    else if (token === "Σ") words.push(...symbols);
    else if ([...token].every((sign) => symbols.includes(sign)))
      return `An arrow reads one symbol. For a choice, write ${[...token].join(",")}.`;
    else return `${token} is not in the alphabet.`;
  }
  return words.length ? words : "Type a symbol, or pick one.";
}

/** As parseLabel reads it back. @param {string[]} words @param {string[]} symbols */
export function spellLabel(words, symbols) {
  const empty = symbols.includes("ε") ? "eps" : "ε";
  return words
    .map((word) => word.replaceAll("\t", "") || empty)
    .join(symbols.some((symbol) => symbol.includes(",")) ? " " : ",");
}

/** What a screen reader says. @param {Sketch} sketch @param {Item} item @param {string[]} symbols */
export function describeItem(sketch, item, symbols) {
  const reads = (/** @type {Arrow} */ arrow) => arrow.words.map((word) => spellLabel([word], symbols)).join(" or ");
  const arrow = arrowOf(sketch, item);
  if (arrow) {
    const from = sketch.states[arrow.from].name;
    return `${arrow.from === arrow.to ? `Loop at ${from}` : `Arrow from ${from} to ${sketch.states[arrow.to].name}`}, on ${reads(arrow)}.`;
  }
  const state = sketch.states[Number(item)];
  const leaving = sketch.arrows
    .filter((one) => one.from === Number(item))
    .map((one) => ` On ${reads(one)} to ${sketch.states[one.to].name}.`);
  return `State ${state.name}${state.start ? ", start" : ""}${state.accepting ? ", accepting" : ""}.${leaving.join("") || " No arrow leaves it."}`;
}

/** A sketch from text has no positions, so states keep those that their names had. @param {Sketch} fresh @param {Sketch} old */
export function keepPlaces(fresh, old) {
  const known = (/** @type {State} */ state) => old.states.find((other) => other.name === state.name);
  if (!fresh.states.some(known)) return fresh;
  const states = fresh.states.map((state) => ({ ...state, x: known(state)?.x ?? -1e6, y: known(state)?.y ?? -1e6 }));
  for (const state of states.filter((one) => !known(one))) Object.assign(state, freePlace({ states, arrows: [] }, 4));
  return { ...fresh, states };
}

/** In the form of the Java class Sketch. @param {Sketch} sketch @param {string[]} symbols */
export function flatten(sketch, symbols) {
  const states = sketch.states.flatMap((state) => [
    state.name,
    state.caption,
    (state.start ? "s" : "") + (state.accepting ? "f" : ""),
    state.x,
    state.y,
  ]);
  const arrows = sketch.arrows.flatMap((arrow) =>
    arrow.words.flatMap((word) => [arrow.from, arrow.to, word, arrow.bend ?? ""]),
  );
  return [symbols.length, ...symbols, sketch.states.length, ...states, ...arrows].map(String);
}

/** @param {string[]} flat */
export function unflatten(flat) {
  const rest = flat.slice(Number(flat[0]) + 1);
  const states = Array.from({ length: Number(rest.shift()) }, () => {
    const [name, caption, marks, x, y] = rest.splice(0, 5);
    return { name, caption, start: marks.includes("s"), accepting: marks.includes("f"), x: Number(x), y: Number(y) };
  });
  /** @type {Sketch} */
  let sketch = { states, arrows: [] };
  while (rest.length) {
    const [from, to, word, bend] = rest.splice(0, 4);
    sketch = addWords(sketch, Number(from), Number(to), [word]);
    if (bend) sketch = bendArrow(sketch, `${from} ${to}`, Number(bend));
  }
  return sketch;
}
