"use strict";

// Numbers start from the highest and names from the first. A row with no value always goes last.
function sort(head) {
  const column = head.cellIndex;
  const before = head.getAttribute("aria-sort");
  const rising = before ? before === "descending" : column === 0;
  const body = head.closest("table").tBodies[0];
  const key = row => column === 0 ? row.cells[0].textContent.trim() : row.cells[column].dataset.order;
  const rows = [...body.rows].sort((a, b) => {
    const [x, y] = [key(a), key(b)];
    if (x === undefined || y === undefined) {
      return (x === undefined) - (y === undefined);
    }
    const order = column === 0 ? x.localeCompare(y, "en", { numeric: true }) : x - y;
    return rising ? order : -order;
  });
  body.append(...rows);
  [...head.parentElement.cells].forEach(other => other.removeAttribute("aria-sort"));
  head.setAttribute("aria-sort", rising ? "ascending" : "descending");
}

document.querySelectorAll("thead button").forEach(button =>
  button.addEventListener("click", () => sort(button.parentElement)));

// The rows of the choices that are not shown wait in templates.
document.querySelectorAll("select").forEach(select => {
  const table = select.closest("details").querySelector("table");
  const views = [...table.querySelectorAll(":scope > template, :scope > tbody")].map(part =>
    part.content ? [...document.importNode(part.content, true).children] : [part, table.tFoot]);
  select.addEventListener("change", () => {
    table.replaceChildren(table.tHead, ...views[select.selectedIndex]);
    table.querySelectorAll("[aria-sort]").forEach(head => head.removeAttribute("aria-sort"));
  });
});

// Pointing at a legend's entry fades the other series. A series is known by its colour.
document.querySelectorAll("figure").forEach(figure => {
  const entries = [...figure.querySelectorAll(".legend li")];
  const colours = new Set(entries.map(entry => entry.dataset.colour));
  const pick = chosen => {
    for (const path of figure.querySelectorAll(":scope > svg path")) {
      const colour = path.getAttribute("stroke") || path.getAttribute("fill");
      path.classList.toggle("faded", chosen !== null && colour !== chosen && colours.has(colour));
    }
  };
  for (const entry of entries) {
    ["mouseenter", "focus"].forEach(event => entry.addEventListener(event, () => pick(entry.dataset.colour)));
    ["mouseleave", "blur"].forEach(event => entry.addEventListener(event, () => pick(null)));
  }
});

addEventListener("beforeprint", () =>
  document.querySelectorAll("details").forEach(details => details.open = true));
