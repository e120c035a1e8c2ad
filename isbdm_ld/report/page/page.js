"use strict";
const groups = [...document.querySelectorAll(".group")];
const filters = document.getElementById("filters");
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function filter() {
  const severities = [...filters.querySelectorAll(":checked")].map((box) => box.value);
  const wanted = plain(filters.querySelector("[type=search]").value.trim());
  let shown = 0;
  for (const group of groups) {
    const inRule = plain(group.querySelector("summary").textContent).includes(wanted);
    const rows = [...group.querySelectorAll("tbody tr")];
    for (const row of rows) row.hidden = !inRule && !plain(row.textContent).includes(wanted);
    const count = rows.filter((row) => !row.hidden).length;
    group.hidden = !severities.includes(group.dataset.severity) || !(count || inRule);
    if (wanted) group.open = true;
    if (!group.hidden) shown += count;
  }
  filters.querySelector("[role=status]").textContent = `${shown.toLocaleString("en")} of the findings on this page match.`;
}

if (filters) {
  filters.hidden = false;
  filters.addEventListener("input", filter);
}

for (const button of document.querySelectorAll(".ids button")) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    const ids = button.previousElementSibling;
    ids.select();
    try {
      await navigator.clipboard.writeText(ids.value);
      button.textContent = "Copied";
    } catch {
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected: copy them";
    }
  });
}

let closed = [];
addEventListener("beforeprint", () => {
  closed = groups.filter((group) => !group.open);
  for (const group of closed) group.open = true;
});
addEventListener("afterprint", () => {
  for (const group of closed) group.open = false;
});
