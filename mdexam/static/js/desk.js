// The review desk: a running total, and shortcuts that each marker can turn off.

const SETTING = "mdexam.desk-shortcuts";
const form = document.querySelector("[data-decision]");
const boxes = [...form.querySelectorAll("[name=points]")];
const { score, reason } = form.elements;
const help = document.querySelector("#shortcuts");
const enabled = document.querySelector("#use-shortcuts");
const phrasing = document.querySelector("#phrasing");
const limits = JSON.parse(document.querySelector("#limits").textContent);

const worth = (ticked) => ticked.reduce((total, box) => total + Number(box.dataset.marks), 0);

function showTotal() {
  const ticked = boxes.filter((box) => box.checked);
  let sum = worth(ticked);
  for (const { points, most } of limits) {
    sum -= Math.max(0, worth(ticked.filter((box) => points.includes(box.value))) - most);
  }
  const total = score.value.trim() || Number(Math.min(sum, form.dataset.max).toFixed(2));
  form.querySelector("output").value = `${total} / ${form.dataset.max}`;
}

function actionFor({ key, target }) {
  if (/^\d$/.test(key)) return () => boxes[(Number(key) + 9) % 10]?.click();
  if (key === "?") return () => (help.open = !help.open);
  if (key === "r") return () => reason.focus();
  if (key === "n" || key === "p") return () => form.querySelector(`[data-key=${key}]`)?.click();
  if (key === "Enter" && !target.closest("a, button, summary, #shortcuts")) {
    return () => form.requestSubmit(form.querySelector("[value=mark]"));
  }
  return null;
}

document.addEventListener("keydown", (event) => {
  // A held key must not run on through the pile.
  if (event.key === "Enter" && event.repeat) return event.preventDefault();
  if (!enabled.checked || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches("[type=text], textarea, select")) return;
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});

form.addEventListener("input", (event) => {
  if (boxes.includes(event.target)) score.value = "";
  showTotal();
});

document.addEventListener("selectionchange", () => {
  const selection = getSelection();
  const words = selection.toString().trim();
  if (phrasing && words && document.querySelector(".on-desk").contains(selection.anchorNode)) {
    phrasing.value = words.slice(0, phrasing.maxLength);
  }
});

showTotal();
enabled.checked = localStorage.getItem(SETTING) !== "off";
enabled.addEventListener("change", () => localStorage.setItem(SETTING, enabled.checked ? "on" : "off"));
