import { part, parts } from "./dom.js";
import { startWorker } from "./engine.js";
import { acceptFiles, readiness, saveAll } from "./files.js";
import { Problem } from "./problem.js";
import { Store } from "./store.js";

const pageTitle = part(document, "h1").textContent;
const packVersion = part(document, "#pack").dataset.version ?? "";
const pageStore = packVersion ? new Store(() => localStorage, pageTitle, packVersion) : undefined;

/** @type {Problem[]} */
const allProblems = [];

/** @param {boolean} kept whether the browser stored the change */
function summarize(kept) {
  if (!kept) part(document, "#unstored").hidden = false;
  const unchecked = parts(document, ".unsealable").length;
  const right = allProblems.filter(({ box }) => box.dataset.verdict === "correct").length;
  part(document, "#progress").textContent =
    `${right} of ${allProblems.length - unchecked} correct${unchecked ? `, ${unchecked} more unchecked` : ""}`;
  part(document, "#readiness").textContent = readiness(allProblems);
  part(document, "#recover").hidden = !allProblems.some((problem) => problem.isRecoverable);
}

startWorker();
for (const box of parts(document, "[data-problem]")) {
  const problem = new Problem(box, pageStore, summarize);
  allProblems.push(problem);
  acceptFiles(allProblems, box, problem.id, box);
}
acceptFiles(allProblems, part(document, "#files"), "", document);
part(document, "#save-all").addEventListener("click", async () => {
  part(document, "#hand-in .messages").textContent = await saveAll(allProblems, pageTitle);
});
part(document, "#recover button").addEventListener("click", () => {
  for (const problem of allProblems) if (problem.isRecoverable) problem.restore();
});
addEventListener("storage", ({ key, newValue }) => {
  for (const problem of allProblems) if (newValue && key?.endsWith(`/${problem.id}\n${packVersion}`)) problem.follow();
});
for (const section of parts(document, "header, #files, #hand-in")) section.hidden = !pageStore;
summarize(pageStore?.works() ?? true);
