
"use strict";
// Sorting and filtering of the student table. Without scripts the table is still all there.
const table = document.querySelector(".roster");
const rows = [...table.tBodies[0].rows];
const names = new Intl.Collator(undefined, { numeric: true });

[...table.tHead.rows[0].cells].forEach((heading, column) => {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  heading.append(button);
  button.addEventListener("click", () => {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const numeric = rows[0].cells[column].classList.contains("number");
    const text = row => row.cells[column].textContent;
    rows.sort((a, b) => sign * (numeric ? parseFloat(text(a)) - parseFloat(text(b)) : names.compare(text(a), text(b))));
    table.tBodies[0].append(...rows);
  });
});

const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const searchable = new Map(rows.map(row => [row, plain([...row.cells].map(cell => cell.textContent).join(" "))]));
document.getElementById("tools").hidden = false;
document.getElementById("filter").addEventListener("input", event => {
  const words = plain(event.target.value).split(/\s+/);
  for (const row of rows) row.hidden = !words.every(word => searchable.get(row).includes(word));
  document.getElementById("shown").textContent = `${rows.filter(row => !row.hidden).length} of ${rows.length}`;
});
