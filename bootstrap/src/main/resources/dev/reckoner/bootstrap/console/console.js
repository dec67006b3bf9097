"use strict";

// "/" moves to the page's own search box, or else to the one in the frame.
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.closest("input, textarea, select")) return;
  const box = document.querySelector("main input[type=search]") ?? document.querySelector("input[type=search]");
  if (box) {
    event.preventDefault();
    box.focus();
    box.select();
  }
});

// A second click while a write is on its way must not send it twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if (form.hasAttribute("aria-busy")) event.preventDefault();
  form.setAttribute("aria-busy", "true");
});
window.addEventListener("pageshow", () =>
  document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy")));

document.addEventListener("change", ({ target }) => {
  if (!target.dataset.ticks) return;
  target.form.querySelectorAll(`[name=${target.dataset.ticks}]`).forEach((box) => (box.checked = target.checked));
});

// A page that follows the ledger holds still while someone works in it.
document.addEventListener("input", (event) => event.target.closest("[data-live]")?.setAttribute("data-edited", ""));
function isInUse(region) {
  return region.hasAttribute("data-edited")
    || region.querySelector(":focus-visible, details[open], form[aria-busy]") !== null
    || [...region.querySelectorAll(".scroll")].some((table) => table.scrollTop > 0)
    || !window.getSelection().isCollapsed;
}
for (const stage of ["htmx:beforeRequest", "htmx:beforeSwap"]) {
  document.addEventListener(stage, (event) => {
    const region = event.detail.target;
    if (region.hasAttribute("data-live") && (document.hidden || isInUse(region))) event.preventDefault();
  });
}

// A page that can no longer follow the ledger says so.
document.addEventListener("htmx:afterRequest", (event) => {
  const warning = document.getElementById("unreachable");
  if (warning) warning.hidden = event.detail.xhr.status > 0 && event.detail.xhr.status < 500;
});

// Lines up the decimal points of each column of figures.
function align(table) {
  const columns = new Map();
  for (const cell of table.querySelectorAll("tbody td.number")) {
    const figure = /^[+−-]?[\d,]+(\.\d+)?$/.exec(cell.textContent.trim());
    if (figure) {
      if (!columns.has(cell.cellIndex)) columns.set(cell.cellIndex, []);
      columns.get(cell.cellIndex).push({ cell, places: figure[1]?.length ?? 0 });
    }
  }
  for (const figures of columns.values()) {
    const most = Math.max(...figures.map((each) => each.places));
    for (const { cell, places } of figures.filter((each) => each.places < most)) {
      if (cell.lastChild.nodeType === Node.TEXT_NODE) cell.lastChild.data = cell.lastChild.data.trimEnd();
      cell.dataset.pad = ".".padEnd(most, "0").slice(places);
    }
  }
}

// Every digit of a working is shown, and those after the tenth decimal are dimmed.
function dim(cell) {
  const parts = cell.childElementCount === 0 && /^(-?\d+\.\d{10})(\d+)$/.exec(cell.textContent);
  if (parts) cell.replaceChildren(parts[1], Object.assign(document.createElement("span"), { className: "tail", textContent: parts[2] }));
}

document.addEventListener("htmx:load", (event) => {
  event.target.querySelectorAll("table").forEach(align);
  event.target.querySelectorAll("td.number").forEach(dim);
});

// The cited cell of a wide file may be far to the right.
document.addEventListener("DOMContentLoaded", () =>
  document.querySelector(".source mark")?.scrollIntoView({ block: "nearest", inline: "center" }));
