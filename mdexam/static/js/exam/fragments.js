// Parts of the exam that arrive after the page.

import { ask } from "./server.js";

const READ_AFTER_MS = 700;
const WIDGETS = { "data-board": "../board.js", "data-editor": "../editor.js" };
let runs = 0;

// The workbook's scripts act on what htmx says it has brought in.
export function fill(box, html) {
  box.innerHTML = html;
  for (const name of ["htmx:afterSwap", "htmx:load"]) box.dispatchEvent(new CustomEvent(name, { bubbles: true, detail: { elt: box } }));
}

// These modules build every widget that they find as they load, so each batch runs them afresh.
let building = Promise.resolve();
export function buildWidgets() {
  building = building.catch(() => {}).then(async () => {
    for (const [attribute, module] of Object.entries(WIDGETS)) {
      if (!document.querySelector(`[${attribute}]`)) continue;
      await import(`${module}#${++runs}`);
      document.querySelectorAll(`[${attribute}]`).forEach((built) => built.removeAttribute(attribute));
    }
  });
  return building;
}

const timers = new WeakMap();

// Show how an entry is read, once typing pauses. Saving never waits for this.
export function readBack(step, text) {
  const box = step.querySelector(".reading") ?? step.parentElement.querySelector("[data-reading]");
  const entry = step.dataset.entry.replace(/^answer-\d+-/, "");
  clearTimeout(timers.get(step));
  const timer = setTimeout(async () => {
    const reply = ask(step.closest("[data-read]").dataset.read, new URLSearchParams({ entry, text }));
    const html = await reply.then((response) => response.text()).catch(() => "");
    if (timers.get(step) === timer) fill(box, html);
  }, READ_AFTER_MS);
  timers.set(step, timer);
}
