// htmx sends each entry as it is typed. Until the server has acknowledged it, this keeps a copy in
// the tab, so that a reload or a lost connection loses nothing, and says whether all is saved.

import { entryIn, restoreEntry } from "./entries.js";

const RETRY_AFTER_MS = 3000;
const RETRYING = "Not saved yet: trying again. Keep this tab open, and reload it if this lasts.";
const SUBMITTED = "Not saved: this script has been submitted already. Reload to see its marks.";

function keepDraft(form) {
  const key = `unsaved:${form.getAttribute("action")}`;
  const state = form.querySelector("[data-save-state]");
  const unsaved = recall(key);
  let failing = false;
  let submitted = false;
  let leaving = false;

  function update() {
    const waiting = Object.keys(unsaved).length > 0;
    remember(key, unsaved);
    if (leaving) return;
    const fault = submitted ? SUBMITTED : waiting && failing ? RETRYING : "";
    state.classList.toggle("failing", fault !== "");
    state.textContent = fault || (waiting ? "Saving…" : "Saved");
  }

  form.addEventListener("submit", () => (leaving = true));
  form.addEventListener("submitted", () => (submitted = true)); // the server's word

  form.addEventListener("input", ({ target }) => {
    const name = target.closest("[data-entry]")?.dataset.entry;
    if (!name) return;
    unsaved[name] = entryIn(new FormData(form), name);
    leaving = false;
    update();
  });

  form.addEventListener("htmx:afterRequest", ({ detail }) => {
    const name = detail.elt.dataset.entry;
    if (!name) return;
    // A redirect is to the sign-in page: the entry was not stored.
    failing = !detail.successful || detail.xhr.getResponseHeader("HX-Redirect") !== null;
    if (failing) setTimeout(() => htmx.trigger(detail.elt, "resend"), RETRY_AFTER_MS);
    else if (unsaved[name] === entryIn(detail.requestConfig.formData, name)) delete unsaved[name];
    update();
  });

  for (const step of form.querySelectorAll("[data-entry]")) {
    const name = step.dataset.entry;
    if (!Object.hasOwn(unsaved, name)) continue;
    restoreEntry(form, name, unsaved[name]);
    htmx.trigger(step, "resend");
  }
}

// A browser may refuse storage. The draft is then still saved to the server.
function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key)) ?? {};
  } catch {
    return {};
  }
}

function remember(key, entries) {
  try {
    if (Object.keys(entries).length) sessionStorage.setItem(key, JSON.stringify(entries));
    else sessionStorage.removeItem(key);
  } catch {
    // See above.
  }
}

for (const form of document.querySelectorAll("form[data-draft]")) {
  htmx.process(form); // now, so that a restored entry can be sent at once
  keepDraft(form);
}
