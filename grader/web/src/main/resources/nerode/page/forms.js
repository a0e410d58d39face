// Controls that write a typed answer: boxes to tick, a grid, and the fields of an argument.
import { make } from "./dom.js";

/** @typedef {{root: HTMLElement, show: (text: string, ticked: string[]) => void}} Form */
/** @typedef {(text: string) => void} Write */

/** Checkboxes whose values are what the grader calls them. @param {HTMLInputElement[]} boxes @param {HTMLElement} root @param {Write} write @returns {Form} */
function tickForm(boxes, root, write) {
  const written = () =>
    write(
      boxes
        .filter((box) => box.checked)
        .map((box) => box.name)
        .join(", ") || (boxes.some((box) => box.name === "none") ? "∅" : "none"),
    );
  for (const box of boxes) box.addEventListener("change", written);
  // With nothing ticked there is no answer yet, so "none" needs a button.
  const none = () => {
    for (const box of boxes) box.checked = false;
    written();
  };
  root.append(make("button", { type: "button", onclick: none }, "None"));
  return {
    root,
    show(_, ticked) {
      for (const box of boxes) box.checked = ticked.includes(box.value);
    },
  };
}

/** @param {string[]} words @param {Write} write */
export function boxesForm(words, write) {
  const boxes = words.map((name, i) => make("input", { type: "checkbox", name, value: `${i}` }));
  const labels = boxes.map((box) => make("label", {}, box, make("code", {}, box.name)));
  return tickForm(
    boxes,
    make("fieldset", { className: "ticks" }, make("legend", {}, "Tick the words that are in the language"), ...labels),
    write,
  );
}

/** @param {string[]} states @param {Write} write */
export function gridForm(states, write) {
  /** @type {HTMLInputElement[]} */
  const boxes = [];
  const rows = states.slice(1).map((name, above) => {
    const cells = states.slice(0, above + 1).map((other, column) => {
      const box = make("input", {
        type: "checkbox",
        name: `(${other}, ${name})`,
        value: `${above + 1} ${column}`,
        ariaLabel: `${other} and ${name}`,
      });
      boxes.push(box);
      return make("td", {}, make("label", {}, box));
    });
    return make("tr", {}, make("th", { scope: "row" }, name), ...cells);
  });
  const foot = make("tr", {}, make("td", {}), ...states.slice(0, -1).map((name) => make("th", { scope: "col" }, name)));
  const table = make("div", { className: "scroll" }, make("table", { className: "grid" }, ...rows, foot));
  return tickForm(
    boxes,
    make("fieldset", {}, make("legend", {}, "Mark the pairs that some suffix separates"), table),
    write,
  );
}

/** Fields in pairs, one pair for each kind of argument. Only the chosen pair is the answer. @param {string} id @param {string[]} labels @param {string[]} symbols @param {Write} write @param {{panel: HTMLElement, take: () => void}} [drawing] a further choice @returns {Form} */
export function fieldsForm(id, labels, symbols, write, drawing) {
  const fields = labels.map((label) => {
    const input = make("input", {
      type: "text",
      name: label,
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
    });
    const preview = make("span", { className: "preview" });
    const set = () => {
      preview.innerHTML = input.value.trim() ? previewField(symbols, input.value, label === "pump") : "";
    };
    input.addEventListener("input", set);
    return { label, input, set, row: make("div", { className: "field" }, make("label", {}, label, input), preview) };
  });
  const choices = fields
    .flatMap((field, i) =>
      i % 2 ? [] : [{ title: field.label === "family" ? "Fooling set" : "Pumping", pair: fields.slice(i, i + 2) }],
    )
    .map(({ title, pair }) => {
      const example =
        pair[0].label === "family"
          ? "Write a power with ^, as in x^(2i). The family uses i; the suffix may use i and j."
          : "Write a power with ^, as in x^(2p). The word uses p; pump is how often y is taken.";
      return {
        title,
        pair,
        panel: /** @type {HTMLElement} */ (
          make("div", {}, ...pair.map((field) => field.row), make("p", { className: "example" }, example))
        ),
      };
    });
  if (drawing) choices.push({ title: "It is regular", pair: [], panel: drawing.panel });
  const radios = choices.map((_, i) => make("input", { type: "radio", name: `argument-${id}`, checked: i === 0 }));
  const choose = (/** @type {number} */ chosen) => {
    choices.forEach(({ panel }, i) => {
      panel.hidden = i !== chosen;
      radios[i].checked = i === chosen;
    });
  };
  choices.forEach(({ pair, panel }, i) => {
    const text = () =>
      pair
        .filter(({ input }) => input.value.trim())
        .map(({ label, input }) => `${label}: ${input.value}`)
        .join("\n");
    if (pair.length) panel.addEventListener("input", () => write(text()));
    radios[i].addEventListener("change", () => {
      choose(i);
      if (pair.length) write(text());
      else drawing?.take();
    });
  });
  choose(0);
  const chooser = make(
    "fieldset",
    { className: "ticks", hidden: choices.length < 2 },
    make("legend", {}, "Your argument"),
    ...choices.map(({ title }, i) => make("label", {}, radios[i], title)),
  );
  return {
    root: make("div", {}, chooser, ...choices.map(({ panel }) => panel)),
    show(text) {
      const valueFor = (/** @type {string} */ label) => new RegExp(`^${label}: ?(.*)$`, "m").exec(text)?.[1] ?? "";
      const found = choices.findIndex(({ pair }) => pair.some(({ label }) => valueFor(label)));
      const chosen =
        found >= 0 ? found : text.trim() && drawing ? choices.length - 1 : radios.findIndex((radio) => radio.checked);
      choose(chosen);
      for (const { label, input, set } of choices[chosen].pair) {
        if (input !== document.activeElement) input.value = valueFor(label);
        set();
      }
    },
  };
}
