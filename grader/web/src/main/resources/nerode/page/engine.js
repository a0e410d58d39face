// The grader runs in a worker, so that typing and dragging never wait for it.
// There is one call at a time, and a newer call replaces an older one with the same key.
import { part, parts } from "./dom.js";

/** @typedef {{key: string, name: string, args: unknown[], reply: (value?: string[]) => void, xml: Map<string, string[]>, since: number}} Call */

const PATIENCE_MS = 400;

/** @type {Map<string, Call>} */
const waiting = new Map();
/** @type {Worker | undefined} */
let worker;
/** @type {Call | undefined} */
let running;
let workerUrl = "";

export function startWorker() {
  workerUrl ||= URL.createObjectURL(
    new Blob([part(document, "#grader").textContent, part(document, "#worker").textContent], {
      type: "text/javascript",
    }),
  );
  worker?.terminate();
  worker = new Worker(workerUrl);
  worker.onmessage = ({ data }) => {
    const done = running;
    if (!done) return;
    if (data.unparsed?.length) {
      for (const text of data.unparsed) done.xml.set(text, flatXml(text));
      send(done);
      return;
    }
    running = undefined;
    if (!waiting.has(done.key)) done.reply(data.value);
    runNext();
  };
  const math = parts(document, "[data-tex]").flatMap((formula) => [formula.dataset.tex, formula.dataset.math]);
  send({
    key: "load",
    name: "loadPack",
    args: [part(document, "#pack").dataset.pack, math],
    reply() {},
    xml: new Map(),
    since: 0,
  });
}

/** @param {Call} call */
function send(call) {
  running = call;
  call.since = performance.now();
  worker?.postMessage({ name: call.name, args: call.args, xml: call.xml });
}

function runNext() {
  const [call] = waiting.values();
  if (call && !running) {
    waiting.delete(call.key);
    send(call);
  }
}

/** The reply gets nothing if the call failed. @param {string} key @param {string} name @param {unknown[]} args @param {Call["reply"]} reply */
export function ask(key, name, args, reply) {
  waiting.set(key, { key, name, args, reply, xml: new Map(), since: 0 });
  if (running?.key === key && performance.now() - running.since > PATIENCE_MS) startWorker();
  runNext();
}

/** In the form that the Java class BrowserXml reads. @param {string} text */
function flatXml(text) {
  const parsed = new DOMParser().parseFromString(text, "text/xml");
  const error = parsed.querySelector("parsererror");
  if (error) return [/\d+/.exec(error.textContent.replace(/^.*?line/is, ""))?.[0] ?? "0"];
  // The DOM keeps no lines, but elements come in the order of their tags.
  /** @type {number[]} */
  const lines = [];
  let line = 1;
  for (const [token] of text.matchAll(/<!-{2}.*?-->|<!\[CDATA\[.*?\]\]>|<[^/!?]|\n/gs)) {
    if (token.length === 2) lines.push(line);
    else line += token.split("\n").length - 1;
  }
  const depths = new Map();
  return [...parsed.querySelectorAll("*")].flatMap((element, i) => {
    depths.set(element, (depths.get(element.parentNode) ?? -1) + 1);
    const attributes = [...element.attributes].flatMap(({ name, value }) => [name, value]);
    const own = element.firstElementChild ? "" : element.textContent;
    return [depths.get(element), lines[i] ?? 0, element.nodeName, own, attributes.length / 2, ...attributes].map(
      String,
    );
  });
}
