// Keys and buttons of the review desk. The server writes every page, and a decision's reply is the next address.

const everyOf = (/** @type {string} */ selector, /** @type {ParentNode} */ parent = document) =>
  [...parent.querySelectorAll(selector)].filter((found) => found instanceof HTMLElement);

/** The value of a control, or nothing if the page has none. @param {string} selector @param {ParentNode} parent */
function entered(selector, parent = document) {
  const control = parent.querySelector(selector);
  return control && "value" in control ? String(control.value) : "";
}

const by = everyOf("#item")[0]?.dataset.by ?? "";
const [redraw] = everyOf("#redraw");
const editor = redraw?.querySelector("iframe");
const editorBox = `[data-problem="${CSS.escape(redraw?.dataset.problemId ?? "")}"]`;

/** A key that is held, or pressed twice, must not decide twice. */
let busy = false;

/** @type {EventTarget | null} */
let lastFocused = null;

/** @param {string} message */
function complain(message) {
  Object.assign(everyOf("#error")[0], { textContent: message, hidden: false });
  busy = false;
}

/** @param {string} address @param {Record<string, string>} fields */
async function post(address, fields) {
  if (busy) return;
  busy = true;
  try {
    const reply = await fetch(address, { method: "POST", body: new URLSearchParams({ by, ...fields }) });
    const text = await reply.text();
    if (!reply.ok) complain(`Nothing was changed. ${text}`);
    else if (address === "finish") showEnd(text);
    else if (!text || new URL(text, location.href).href === location.href) location.reload();
    else location.assign(text);
  } catch {
    complain("The desk has stopped, so this was not saved. Run nerode review again; your earlier decisions are kept.");
  }
}

/** @param {string} summary */
function showEnd(summary) {
  const heading = Object.assign(document.createElement("h1"), {
    textContent: "The desk is closed, and the reports have every decision.",
  });
  everyOf("main")[0].replaceChildren(heading, Object.assign(document.createElement("pre"), { textContent: summary }));
}

/** @param {HTMLElement} button */
function decide(button) {
  const beside = button.parentElement ?? document;
  const drawing = editor?.contentDocument;
  post(location.pathname, {
    points: entered("[name=points]"),
    comment: entered("[name=comment]"),
    scope: entered("[name=scope]:checked"),
    student: entered("[name=student]", beside),
    problem: entered("[name=problem]", beside),
    text: drawing ? entered(`${editorBox} textarea`, drawing) : "",
    ...button.dataset,
  });
}

/** The students' own page, cut down to this problem. */
function openEditor() {
  if (!editor || !redraw.hidden) return;
  redraw.hidden = false;
  editor.addEventListener("load", () => {
    const page = editor.contentDocument;
    for (const section of page?.querySelectorAll("section") ?? []) section.hidden = !section.querySelector(editorBox);
    const area = page?.querySelector(`${editorBox} textarea`);
    if (area) Object.assign(area, { value: redraw.dataset.text }).dispatchEvent(new Event("input"));
    redraw.dataset.ready = "";
  });
  editor.src = "editor";
}

function nextScope() {
  const scopes = everyOf("[name=scope]");
  scopes[(scopes.findIndex((scope) => scope.matches(":checked")) + 1) % scopes.length]?.click();
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  if (button?.dataset.post) post(button.dataset.post, {});
  else if (button?.dataset.action) decide(button);
  else if (button?.id === "open-editor") openEditor();
  else if (button?.id === "back") history.back();
});

document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || target instanceof HTMLSelectElement) return;
  if (target instanceof HTMLInputElement && target.type === "text") {
    if (event.key === "Enter") everyOf("#save")[0]?.click();
    if (event.key === "Escape") target.blur();
    return;
  }
  const key = event.key.toLowerCase();
  const control = everyOf("[data-key]").find((one) => one.dataset.key === key);
  if (key === "s") nextScope();
  if (!control) return;
  event.preventDefault();
  if (control instanceof HTMLInputElement) {
    control.focus();
    control.select();
  } else control.click();
});

// The PDF viewer may take the keys unasked, in the middle of a comment.
addEventListener("blur", () => {
  const typing = lastFocused;
  setTimeout(() => {
    const frame = document.activeElement;
    if (!(frame instanceof HTMLIFrameElement) || frame === editor || frame.matches(":hover")) return;
    frame.blur();
    if (typing instanceof HTMLElement) typing.focus();
  });
});
document.addEventListener("focusin", ({ target }) => {
  lastFocused = target;
});

// Otherwise the browser asks for an icon, without the token.
document.head.append(Object.assign(document.createElement("link"), { rel: "icon", href: "data:," }));

// A page that the browser kept would show the class as it was.
addEventListener("pageshow", (event) => event.persisted && location.reload());

const [reports] = everyOf("#status");
async function followReports() {
  reports.textContent = await fetch("status").then(
    (reply) => reply.text(),
    () => "The desk has stopped.",
  );
  if (reports.textContent.endsWith("…")) setTimeout(followReports, 700);
}
if (reports.dataset.behind === "true") followReports();
