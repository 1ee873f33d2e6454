// The exam page. A question, once fetched, stays in the page, so moving about needs no connection.

import { entryIn, restoreEntry } from "../entries.js";
import { Autosave } from "./autosave.js";
import { Clock } from "./clock.js";
import { fill, readBack } from "./fragments.js";
import { Outbox } from "./outbox.js";
import { ask, csrfToken } from "./server.js";
import { showTroubles } from "./troubles.js";

const RETRY_MS = 4000;
const LOOK_AHEAD_MS = 60_000;

const one = (selector) => document.querySelector(selector);
const form = one("[data-exam]");
const { clock: firstTime, filled } = JSON.parse(one("#exam-state").textContent);
const panes = [...form.querySelectorAll("[data-question]")];
const checkPane = one("#check");
const outbox = new Outbox(form.dataset.exam);
const clock = new Clock(one("[data-clock]"));
const autosave = new Autosave(form.dataset.save, outbox, clock, showState);
const loads = new Map();
let current;
let isLeaving = false;

const paneOf = (field) => panes.find((pane) => field in filled[pane.dataset.question]);
const stepOf = (field) => form.querySelector(`[data-entry="${field}"]`);
const flagOf = (pane) => pane.querySelector("[data-flag]");
const photosThatAre = (state) => [...form.querySelectorAll(`[data-photo=${state}]`)];

function showState() {
  const troubled = outbox.edits.some((edit) => edit.trouble);
  const lostPhoto = photosThatAre("failed").length > 0;
  const kept = outbox.isDurable ? "kept on this device" : "keep this tab open";
  let words = lostPhoto ? "Saved, but a photo was not added" : "Saved";
  if (outbox.isWaiting) words = "Saving…";
  if (photosThatAre("sending").length) words = "Sending a photo…";
  if (autosave.fault) words = outbox.isWaiting ? `Not sent yet: ${kept}` : "Saved, but no connection";
  if (troubled) words = "An entry needs your decision";
  const state = one("[data-exam-state]");
  if (state.textContent !== words) state.textContent = words;
  state.classList.toggle("failing", Boolean(autosave.fault) || troubled || lostPhoto);
  one("[data-signed-out]").hidden = autosave.fault !== "signed-out";
  form.elements.csrfmiddlewaretoken.value = csrfToken(); // photos are sent with it
  showTroubles(one("[data-troubles]"), outbox, (field, text) => {
    if (text !== undefined) put(field, text);
    autosave.flush();
    showState();
  });
  panes.forEach(showOnMap);
}

function showOnMap(pane) {
  const link = one(`[data-map] [href="#${pane.id}"]`);
  const entries = Object.values(filled[pane.dataset.question]);
  const progress = entries.every(Boolean) ? "answered" : entries.some(Boolean) ? "begun" : "blank";
  const isFlagged = flagOf(pane).checked;
  link.dataset.progress = progress;
  link.classList.toggle("flagged", isFlagged);
  link.ariaLabel = `Question ${link.textContent}, ${progress}${isFlagged ? ", flagged" : ""}`;
}

function note(field, text) {
  const pane = paneOf(field);
  if (pane) filled[pane.dataset.question][field] = text.trim() !== "";
}

function put(field, text) {
  note(field, text);
  if (!stepOf(field)) return;
  restoreEntry(form, field, text);
  readBack(stepOf(field), text);
}

function labelOf(step) {
  const part = step.closest("[data-part]");
  const number = [...part.querySelectorAll(".step")].indexOf(step.closest(".step")) + 1;
  return `Question ${part.dataset.part}, ${number ? `step ${number}` : "working"}`;
}

async function fetchQuestion(pane) {
  const body = pane.querySelector("[data-body]");
  if (!body.querySelector("[data-part]")) {
    fill(body, await (await ask(pane.dataset.address)).text());
    const revisions = JSON.parse(body.querySelector("script").textContent);
    for (const field of Object.keys(filled[pane.dataset.question])) {
      const kept = outbox.meet(field, revisions[field]);
      if (kept === undefined) note(field, entryIn(new FormData(form), field));
      else put(field, kept);
    }
    showOnMap(pane);
  }
}

function load(pane) {
  if (!loads.has(pane)) {
    loads.set(pane, fetchQuestion(pane).catch(() => {
      loads.delete(pane);
      const wait = pane.querySelector("[data-wait]");
      if (wait) wait.textContent = "This question will appear when the connection is back. Your answers are kept, and you can work on any question that you have opened.";
      setTimeout(() => pane === current && load(pane), RETRY_MS);
    }));
  }
  return loads.get(pane);
}

// The server knows nothing of a photo that never reached it.
function lostPhotoNotice(sketch) {
  const step = sketch.closest("[data-entry]");
  const notice = Object.assign(document.createElement("p"), { className: "notice" });
  const link = Object.assign(document.createElement("a"), { href: `#${step.dataset.entry}`, textContent: labelOf(step) });
  notice.append(link, ": the last photo that you chose was not added.");
  return notice;
}

async function check() {
  const body = checkPane.querySelector("[data-body]");
  if (photosThatAre("sending").length) {
    body.textContent = "You can hand in once your photo has been sent.";
    return;
  }
  body.textContent = "Checking your answers…";
  try {
    if (!(await autosave.flush())) throw new Error("Not everything is saved.");
    fill(body, await (await ask(form.dataset.check)).text());
    body.prepend(...photosThatAre("failed").map(lostPhotoNotice));
  } catch {
    body.textContent = outbox.edits.some((edit) => edit.trouble)
      ? "Decide about the entry above first. Then you can hand in."
      : "You can hand in when the connection is back. If time runs out first, what has been saved is handed in for you.";
    setTimeout(() => current === checkPane && check(), RETRY_MS);
  }
}

// The address names a question, the check, or one entry.
async function follow({ moveFocus }) {
  const name = location.hash.slice(1);
  const pane = [...panes, checkPane].find(({ id }) => id === name) ?? paneOf(name) ?? current ?? panes[0];
  current = pane;
  for (const each of [...panes, checkPane]) {
    each.hidden = each !== pane;
    one(`[data-map] [href="#${each.id}"]`).ariaCurrent = each === pane ? "true" : null;
  }
  if (moveFocus) pane.querySelector("h2").focus({ preventScroll: true });
  if (moveFocus) scrollTo(0, 0);
  if (pane === checkPane) return check();
  checkPane.querySelector("[data-body]").replaceChildren();
  autosave.flush();
  await load(pane);
  if (paneOf(name)) stepOf(name)?.querySelector("input:not([type=hidden]), textarea:not([hidden]), select")?.focus();
  // The next one is fetched in a quiet moment, in case the connection fails.
  const next = panes.slice(panes.indexOf(pane)).find((each) => !loads.has(each));
  if (next) setTimeout(() => pane === current && load(next), LOOK_AHEAD_MS * (0.5 + Math.random()));
}

async function toggleHandbook(button) {
  const panel = one("#handbook");
  panel.hidden = !panel.hidden;
  button.ariaExpanded = String(!panel.hidden);
  if (panel.hidden || panel.querySelector(".handbook")) return;
  try {
    fill(panel, await (await ask(panel.dataset.address)).text());
  } catch {
    panel.textContent = "The handbook could not be fetched. Open it again when the connection is back.";
  }
}

form.addEventListener("input", ({ target }) => {
  const step = target.closest("[data-entry]");
  if (step) {
    const field = step.dataset.entry;
    const text = entryIn(new FormData(form), field); // a form's values are always well-formed text
    outbox.write(field, text, labelOf(step));
    note(field, text);
    readBack(step, text);
  } else if (target.matches("[data-flag]")) {
    outbox.flag(target.closest("[data-question]").dataset.question, target.checked);
  }
  autosave.soon();
});

form.addEventListener("photo", () => {
  showState();
  if (current === checkPane) check();
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!event.submitter?.matches("[data-hand-in]")) return;
  event.submitter.disabled = true;
  try {
    if (!(await autosave.flush())) throw new Error("Not everything is saved.");
    clock.set((await (await ask(form.action, "")).json()).clock);
  } catch {
    await autosave.now();
    await check();
    checkPane.querySelector("[data-body]").prepend("Not handed in yet. ");
  }
});

clock.addEventListener("deadline", () => autosave.timeIsUp());
clock.addEventListener("change", () => {
  form.inert = clock.isUp;
  one("[data-time-up]").hidden = !clock.isUp;
});
clock.addEventListener("closed", () => {
  if (!isLeaving) location.replace(form.dataset.result);
  isLeaving = true;
});

one("[aria-controls=handbook]").addEventListener("click", ({ currentTarget }) => toggleHandbook(currentTarget));
// The handbook's own links must not take the question out of the address.
one("#handbook").addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  const target = document.getElementById(link.hash.slice(1));
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  event.currentTarget.scrollTop += target.getBoundingClientRect().top - event.currentTarget.getBoundingClientRect().top;
});
addEventListener("hashchange", () => follow({ moveFocus: true }));
addEventListener("online", () => current !== checkPane && load(current));
addEventListener("beforeunload", (event) => outbox.isWaiting && !outbox.isDurable && !isLeaving && event.preventDefault());

for (const { field, text } of outbox.edits) note(field, text);
for (const pane of panes) flagOf(pane).checked = outbox.flags[pane.dataset.question] ?? flagOf(pane).defaultChecked;
panes.slice(1).forEach((next, index) => Object.assign(panes[index].querySelector("[data-next]"), { hash: next.id, textContent: "Next question" }));
clock.set(firstTime);
showState();
follow({ moveFocus: false });
