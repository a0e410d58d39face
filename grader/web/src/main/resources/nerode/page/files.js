// Files that come in, chosen or dropped, and the zip that goes out.
import { download, make, one, part } from "./dom.js";
import { ask } from "./engine.js";
import { isXml } from "./problem.js";
import { typedAnswer } from "./store.js";
import { byteString, unpacked, zipped } from "./zip.js";

/** @import { Problem } from "./problem.js" */
/** @import { Opened } from "./zip.js" */

const MOST_OPENED_BYTES = 32 << 20;
let sortings = 0;

/** @param {Problem[]} problems @param {Opened[]} files @param {string} id the problem that they are meant for, or empty @param {HTMLElement} messages */
function sortOut(problems, files, id, messages) {
  ask(
    `sort ${sortings++}`,
    "sortFiles",
    [id, files.flatMap(({ name, bytes }) => [name, bytes])],
    (reply = ["refused", "These files", "", "they could not be read."]) => {
      while (reply.length) {
        const [fate, name, taker, text] = reply.splice(0, 4);
        const file = files.find((opened) => opened.name === name);
        const problem = problems.find((other) => other.id === taker);
        const line = make(
          "p",
          {},
          problem
            ? `${name} was taken for ${taker}.`
            : fate === "stray"
              ? `${name} was not used: ${text}. `
              : `${name}: ${text}`,
        );
        if (fate === "answer") problem?.replace(typedAnswer(text));
        if (fate === "attach" && file)
          problem?.attach({ ending: /\.(\w{1,5})$/.exec(name)?.[1] ?? "bin", base64: btoa(file.bytes) });
        if (fate === "stray" && file) {
          const choice = make(
            "select",
            { ariaLabel: `Problem that ${name} answers` },
            make("option", { value: "" }, "Use it for…"),
            ...problems.map((other) => make("option", {}, other.id)),
          );
          const use = () => {
            if (!choice.value) return;
            line.remove();
            sortOut(problems, [file], choice.value, messages);
          };
          line.append(choice, " ", make("button", { type: "button", onclick: use }, "Use"));
        }
        messages.append(line);
      }
    },
  );
}

/** @param {Problem[]} problems @param {File[]} chosen @param {string} id @param {HTMLElement} messages */
async function openFiles(problems, chosen, id, messages) {
  messages.replaceChildren();
  const files = [];
  for (const file of chosen) {
    try {
      if (file.size > MOST_OPENED_BYTES) throw new Error("too large");
      files.push(
        ...(await unpacked({
          name: file.name.normalize(),
          bytes: byteString(new Uint8Array(await file.arrayBuffer())),
        })),
      );
    } catch {
      messages.append(make("p", {}, `${file.name} could not be opened: it is damaged, locked or too large.`));
    }
  }
  // Several files given to one problem are meant for several.
  sortOut(problems, files, files.length > 1 ? "" : id, messages);
}

/** @param {Problem[]} problems @param {HTMLElement} box @param {string} id @param {GlobalEventHandlers} target where files may be dropped */
export function acceptFiles(problems, box, id, target) {
  const input = one(box, "input[type=file]", HTMLInputElement);
  const messages = part(box, ".messages");
  part(box, ".choose").addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    await openFiles(problems, [...(input.files ?? [])], id, messages);
    input.value = "";
  });
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    target.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      box.classList.toggle("dropping", type === "dragover");
      if (type === "drop") openFiles(problems, [...event.dataTransfer.files], id, messages);
    });
  }
}

/** What a student should know before saving. @param {Problem[]} problems */
export function readiness(problems) {
  const ids = (/** @type {string} */ lead, /** @type {Problem[]} */ some) =>
    some.length ? `${lead}: ${some.map(({ id }) => id).join(", ")}. ` : "";
  const unread = problems.filter(({ box }) =>
    ["unreadable", "too-large", "failed"].includes(box.dataset.verdict ?? ""),
  );
  return (
    `${ids(
      "No answer yet",
      problems.filter(({ isBlank }) => isBlank),
    )}${ids("Unfinished or unreadable", unread)}`.trim() || "Every problem has an answer that can be read."
  );
}

/** Saves the zip, and tells what was done. @param {Problem[]} problems @param {string} title */
export async function saveAll(problems, title) {
  const files = problems.flatMap(({ id, answer: { source, attached } }) => [
    ...(source.trim() ? [{ name: `${id}.${isXml(source) ? "jff" : "txt"}`, content: source, base64: false }] : []),
    ...attached.map((file, i) => ({
      name: `${id}${i ? ` (${i + 1})` : ""}.${file.ending}`,
      content: file.base64,
      base64: true,
    })),
  ]);
  if (!files.length) return "There is no answer to save yet.";
  const name = `${title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 40)}-answers.zip`.replace(/^-+|-(?=-)/g, "");
  download(name, await zipped(files));
  return `Saved ${name}. Hand that file in as it is; this page hands in nothing.`;
}
