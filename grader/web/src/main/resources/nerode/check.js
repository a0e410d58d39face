
"use strict";
// The self-check page. All reading and grading happens in the worker, so typing never waits for it.
const pack = document.getElementById("pack").dataset.pack;
const workerUrl = URL.createObjectURL(new Blob([document.getElementById("grader").textContent], { type: "text/javascript" }));
const MOST_FILE_BYTES = 4 * 1024 * 1024;
const PATIENCE_MS = 400;
const EXAMPLES = {
  regex: "(a|b)*ab",
  automaton: "start: p\naccept: [q]\ntransitions:\n  p: {a: q, b: p}\n  q: {a: q, b: p}",
  words: "in: …\nout: …",
};

// ---- The worker: one call at a time, and a newer call replaces an older one with the same key.

const waiting = new Map();
let worker, running;

function startWorker() {
  worker?.terminate();
  worker = new Worker(workerUrl);
  worker.onmessage = ({ data }) => {
    if (data.unparsed?.length) {
      for (const text of data.unparsed) running.xml.set(text, flatXml(text));
      send(running);
      return;
    }
    const done = running;
    running = undefined;
    if (!waiting.has(done.key)) done.reply(data.value, data.error);
    runNext();
  };
  send({ key: "load", name: "load", args: [pack, [...document.querySelectorAll("[data-tex]")].flatMap(one => [one.dataset.tex, one.dataset.math])], xml: new Map(), reply() {} });
}

function send(call) {
  running = call;
  call.since = performance.now();
  worker.postMessage({ name: call.name, args: call.args, xml: call.xml });
}

function runNext() {
  const [call] = waiting.values();
  if (call && !running) {
    waiting.delete(call.key);
    send(call);
  }
}

function ask(key, name, args, reply) {
  waiting.set(key, { key, name, args, reply, xml: new Map() });
  if (running?.key === key && performance.now() - running.since > PATIENCE_MS) startWorker();
  runNext();
}

// In the form that BrowserXml reads.
function flatXml(text) {
  const parsed = new DOMParser().parseFromString(text, "text/xml");
  const error = parsed.querySelector("parsererror");
  if (error) return [/\d+/.exec(error.textContent.replace(/^[^]*?line/i, ""))?.[0] ?? "0"];
  // The DOM keeps no lines, but elements come in the order of their tags.
  const lines = [];
  let line = 1;
  for (const [token] of text.matchAll(/<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[^\/!?]|\n/g)) {
    if (token.length === 2) lines.push(line);
    else line += token.split("\n").length - 1;
  }
  const depths = new Map([[parsed, -1]]);
  return [...parsed.querySelectorAll("*")].flatMap((element, i) => {
    depths.set(element, depths.get(element.parentNode) + 1);
    const attributes = [...element.attributes].flatMap(({ name, value }) => [name, value]);
    const own = element.firstElementChild ? "" : element.textContent;
    return [depths.get(element), lines[i] ?? 0, element.nodeName, own, attributes.length / 2, ...attributes].map(String);
  });
}

// ---- Typed work, kept in this browser. Keyed by title, so that it outlives a corrected pack.

function stored(id, text) {
  const key = `nerode/${document.querySelector("h1").textContent}/${id}`;
  try {
    if (text === undefined) return localStorage.getItem(key) ?? "";
    localStorage.setItem(key, text);
    return text;
  } catch {
    return undefined;
  }
}

// ---- One editor for each problem.

const editors = new Map([...document.querySelectorAll("[data-problem]")].map(box => [box.dataset.problem, editor(box)]));

function editor(box) {
  const { problem: id, kind } = box.dataset;
  box.append(document.getElementById("editor").content.cloneNode(true));
  const part = selector => box.querySelector(selector);
  const area = part("textarea");
  const drawn = /dfa|nfa|subset/.test(kind);
  let step = Infinity, steps = 0, replaced = "";

  area.id = part(".answer-label").htmlFor = `answer-${id}`;
  part(".answer-label").textContent = `Your answer to ${id}`;
  area.placeholder = drawn ? `A JFLAP file, a table, or YAML like this:\n${EXAMPLES.automaton}` : EXAMPLES[kind] ? `For example:\n${EXAMPLES[kind]}` : "";
  area.rows = drawn || kind === "marking-table" ? 7 : 3;
  area.value = stored(id) ?? "";

  function check() {
    const result = part(".result");
    const show = ([verdict, counterexample, sentence, html]) => {
      Object.assign(box.dataset, { verdict, counterexample });
      result.innerHTML = html; // Written by the grader, which escapes all that was typed.
      result.classList.remove("busy");
      part(".spoken").textContent = sentence;
      part(".stepper").hidden = !verdict || !(drawn || kind === "regex");
      const right = document.querySelectorAll("[data-verdict=correct]").length;
      const unchecked = document.querySelectorAll(".unsealable").length;
      const checked = document.querySelectorAll("[data-problem]").length - unchecked;
      document.getElementById("progress").textContent = `${right} of ${checked} correct${unchecked ? `, ${unchecked} more unchecked` : ""}`;
    };
    delete box.dataset.verdict;
    result.classList.add("busy");
    const text = area.value;
    if (!text.trim()) show(["", "", "", ""]);
    else ask(`check ${id}`, "check", [id, text], value => {
      if (text === area.value) show(value ?? ["failed", "", "The check failed.", "<p>The check failed. Please tell your instructor.</p>"]);
    });
    trace();
  }

  function trace() {
    if (!part(".stepper").open) return;
    ask(`step ${id}`, "step", [id, area.value, part(".word").value, Math.min(step, 1e6)], ([count, html] = [0, ""]) => {
      steps = Number(count);
      part(".trace").innerHTML = html;
      part(".back").ariaDisabled = Math.min(step, steps) === 0;
      part(".forward").ariaDisabled = step >= steps;
    });
  }

  function move(by) {
    step = Math.max(0, Math.min(steps, Math.min(step, steps) + by));
    trace();
  }

  function changed() {
    if (stored(id, area.value) === undefined) part(".messages").textContent = "This browser cannot keep your answer. Save it before you leave.";
    check();
  }

  // A file replaces what was typed, which one click brings back.
  function replace(text) {
    if (area.value.trim() && area.value !== text) replaced = area.value;
    part(".restore").hidden = !replaced;
    area.value = text;
    changed();
  }

  function save() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([area.value]));
    link.download = `${id}.${area.value.trimStart().startsWith("<") ? "jff" : "txt"}`;
    link.click();
    return link.download;
  }

  area.addEventListener("input", changed);
  part(".word").addEventListener("input", () => { step = Infinity; trace(); });
  part(".stepper").addEventListener("toggle", trace);
  part(".back").addEventListener("click", () => move(-1));
  part(".forward").addEventListener("click", () => move(1));
  part(".restore").addEventListener("click", () => replace(replaced));
  part(".save").addEventListener("click", () => {
    part(".messages").textContent = area.value.trim() ? `Saved as ${save()}. Hand that file in.` : "There is no answer to save yet.";
  });
  acceptFiles(box, id);
  return { check, save, isEmpty: () => !area.value.trim(), replace };
}

// ---- Files, chosen or dropped.

async function open(files, id, messages) {
  const contents = [];
  for (const file of files) {
    // One byte past the limit is enough for the grader to refuse it.
    const bytes = new Uint8Array(await file.slice(0, MOST_FILE_BYTES + 1).arrayBuffer());
    contents.push(file.name.normalize(), Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
  }
  ask(`sort ${id}`, "sort", [id, contents], (triples = ["", "", "These files could not be read."]) => {
    const lines = [];
    for (let i = 0; i < triples.length; i += 3) {
      editors.get(triples[i])?.replace(triples[i + 1]);
      lines.push(triples[i + 2]);
    }
    messages.textContent = lines.join("\n");
  });
}

function acceptFiles(box, id, target = box) {
  const input = box.querySelector("input[type=file]");
  const messages = box.querySelector(".messages");
  box.querySelector(".choose").addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    await open([...input.files], id, messages);
    input.value = "";
  });
  const withFiles = action => event => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    box.classList.toggle("dropping", event.type === "dragover");
    action([...event.dataTransfer.files]);
  };
  target.addEventListener("dragover", withFiles(() => {}));
  target.addEventListener("dragleave", withFiles(() => {}));
  // Several files dropped on one problem are meant for several.
  target.addEventListener("drop", withFiles(files => open(files, files.length > 1 ? "" : id, messages)));
}

const filesBox = document.getElementById("files");
acceptFiles(filesBox, "", document);
document.getElementById("save-all").addEventListener("click", async () => {
  const names = [];
  for (const one of [...editors.values()].filter(one => !one.isEmpty())) {
    names.push(one.save());
    await new Promise(resolve => setTimeout(resolve, 150)); // Browsers drop downloads that come too fast.
  }
  filesBox.querySelector(".messages").textContent = names.length ? `Saved ${names.join(", ")}. Hand these files in.` : "There is no answer to save yet.";
});

startWorker();
for (const one of editors.values()) one.check();
