// A palette is one stop for Tab, and arrow keys move within it. Its keys type at the caret.

const BOXES = "input[type=text], textarea";
const lastBox = new WeakMap();

const keysOf = (palette) => [...palette.querySelectorAll("button")];

function makeCurrent(palette, current) {
  for (const key of keysOf(palette)) key.tabIndex = key === current ? 0 : -1;
}

function reveal() {
  for (const palette of document.querySelectorAll("[data-palette][hidden]")) {
    makeCurrent(palette, keysOf(palette)[0]);
    palette.hidden = false;
  }
}

function boxOf(key) {
  const entry = key.closest("[data-entry]");
  return lastBox.get(entry) ?? entry.querySelector(BOXES);
}

function type(box, opening, closing = "") {
  const { selectionStart: start, selectionEnd: end } = box;
  const wrapped = closing ? box.value.slice(start, end) : "";
  const text = opening + wrapped + closing;
  box.focus();
  const tooLong = box.maxLength >= 0 && box.value.length - (end - start) + text.length > box.maxLength;
  if (tooLong || box.readOnly || box.disabled) return;
  box.setRangeText(text, start, end, "end");
  if (closing && !wrapped) box.setSelectionRange(start + opening.length, start + opening.length);
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener("focusin", ({ target }) => {
  const entry = target.closest("[data-entry]");
  if (entry && target.matches(BOXES)) lastBox.set(entry, target);
});

// The box keeps the focus, so that a phone's keyboard stays up.
document.addEventListener("mousedown", (event) => {
  if (event.target.closest("[data-palette] button")) event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  const key = target.closest("[data-palette] button");
  if (key) type(boxOf(key), key.value, key.dataset.closing);
});

document.addEventListener("keydown", (event) => {
  const palette = event.target.closest("[data-palette]");
  if (!palette) return;
  if (event.key === "Escape") return boxOf(palette).focus();
  const keys = keysOf(palette);
  const here = keys.indexOf(event.target);
  const next = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  const key = keys.at(next % keys.length);
  makeCurrent(palette, key);
  key.focus();
});

reveal();
document.addEventListener("htmx:afterSwap", reveal);
