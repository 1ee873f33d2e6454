// Builds elements. Texts go in as text, never as HTML.

export function element(name, attributes = {}, ...children) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(key, value);
    else if (value || value === 0) node.setAttribute(key, value === true ? "" : value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

// Replace a stretch of a control's text as typing would, so that it can be undone.
export function typeInto(control, text, start = control.selectionStart, end = control.selectionEnd) {
  control.focus();
  control.setSelectionRange(start, end);
  if (document.execCommand("insertText", false, text)) return;
  control.setRangeText(text, start, end, "end");
  control.dispatchEvent(new Event("input", { bubbles: true }));
}
