// Edits that the server would not take. Each stays on the device until the student has decided.

function notice(templateId, texts, actions) {
  const made = document.getElementById(templateId).content.firstElementChild.cloneNode(true);
  for (const [name, text] of Object.entries(texts)) made.querySelector(`[data-${name}]`).textContent = text || "(blank)";
  for (const [name, action] of Object.entries(actions)) made.querySelector(`[data-${name}]`).onclick = action;
  return made;
}

const notices = new WeakMap();

// `onDecided` is given the field, and the text that it should now show, if that changed.
export function showTroubles(box, outbox, onDecided) {
  const shown = outbox.edits.filter((edit) => edit.trouble).map((edit) => {
    const choose = (text) => () => (outbox.choose(edit, text), onDecided(edit.field, text));
    const { label, text, trouble } = edit;
    if (!notices.has(edit)) {
      notices.set(edit, trouble.state === "conflict"
        ? notice("conflict", { label, mine: text, saved: trouble.text }, { "use-mine": choose(text), "use-saved": choose(trouble.text) })
        : notice("refusal", { label, why: trouble.why }, { discard: () => (outbox.drop(edit), onDecided(edit.field)) }));
    }
    return notices.get(edit);
  });
  if (shown.length !== box.children.length || shown.some((each) => !each.parentNode)) box.replaceChildren(...shown);
}
