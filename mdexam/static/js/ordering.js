// Keeps the rows of an ordering in the order of their menus, and lets them be dragged. The menus
// hold the state: a place is the index of the chosen option, and 0 until the student has begun.

const menuOf = (row) => row.querySelector("select");
const listOf = (element) => element.closest?.("[data-ordering]");

// The other rows move round this one, which so keeps the focus and the pointer.
function move(row, index) {
  const others = [...row.parentElement.children].filter((other) => other !== row);
  row.before(...others.slice(0, index));
  row.after(...others.slice(index));
}

function number(list) {
  [...list.children].forEach((row, index) => (menuOf(row).selectedIndex = index + 1));
}

function arrange(list) {
  const place = (row) => menuOf(row).selectedIndex || list.children.length + 1;
  const rows = [...list.children].sort((one, other) => place(one) - place(other));
  if (rows.some((row, index) => row !== list.children[index])) list.append(...rows);
}

function drag(row, handle, pointerId) {
  const list = row.parentElement;
  const dragging = new AbortController();
  const listen = (type, listener) => handle.addEventListener(type, listener, { signal: dragging.signal });
  let moved = false;
  handle.setPointerCapture(pointerId);
  row.classList.add("dragged");

  listen("pointermove", ({ clientY }) => {
    const above = [...list.children].filter((other) => {
      const { top, height } = other.getBoundingClientRect();
      return other !== row && top + height / 2 < clientY;
    });
    if (list.children[above.length] === row) return;
    move(row, above.length);
    number(list);
    moved = true;
  });
  listen("lostpointercapture", () => {
    dragging.abort();
    row.classList.remove("dragged");
    if (moved) menuOf(row).dispatchEvent(new Event("input", { bubbles: true }));
  });
}

// While capturing, so that all the menus agree before anything saves them.
document.addEventListener(
  "input",
  ({ target }) => {
    const list = listOf(target);
    if (!list) return;
    if (target.selectedIndex === 0) {
      for (const row of list.children) menuOf(row).selectedIndex = 0;
    } else {
      move(target.closest("li"), target.selectedIndex - 1);
      number(list);
    }
  },
  { capture: true },
);

document.addEventListener("change", ({ target }) => listOf(target) && arrange(listOf(target)));

document.addEventListener("pointerdown", (event) => {
  if (event.button !== 0 || !event.target.matches("[data-ordering] [data-handle]")) return;
  event.preventDefault();
  drag(event.target.closest("li"), event.target, event.pointerId);
});

const arrangeAll = () => document.querySelectorAll("[data-ordering]").forEach(arrange);
document.addEventListener("htmx:load", arrangeAll);
arrangeAll();
