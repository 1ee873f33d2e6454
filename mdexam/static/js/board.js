// A drawing board. Its one state is the text of its named control: "centre = 5; X = (18, 10)".
// The pointer, the arrow keys and the boxes all edit that. The server draws the backdrop, and
// question_bank/figures/board.py draws the same ink once it is marked.

import { buildEach } from "./widgets.js";

const ARROW = 40;
const GRAB = 16;
const RADIUS_GRIP = (65 * Math.PI) / 180;
const KEYS = { ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowLeft: [-1, 0], ArrowDown: [0, -1] };
const COMPASS = { right: 0, up: 90, left: 180, down: 270 };

class Board {
  constructor(root) {
    Object.assign(this, JSON.parse(root.dataset.board));
    this.control = root.querySelector("textarea");
    this.control.hidden = true;
    // Where handles have no place of their own, the student says which one a press places.
    this.hasTools = this.handles.some(({ moves }) => moves === "freely");
    this.tool = this.handles[0];

    const backdrop = root.querySelector("svg");
    const viewBox = backdrop.getAttribute("viewBox");
    this.ink = shape(backdrop.parentNode, "svg", { class: "board-ink", viewBox });
    this.lines = shape(this.ink, "path", { class: "board-line" });
    this.circle = shape(this.ink, "circle", { class: "board-line" });
    this.rows = element(root, "div", { className: "board-rows" });
    for (const handle of this.handles) this.build(handle);
    this.readout = shape(this.ink, "text", { x: 334, y: 16, "text-anchor": "end", "aria-hidden": true });
    element(this.rows, "button", { type: "button", textContent: "Clear", onclick: () => this.clear() });

    this.ink.addEventListener("pointerdown", (event) => this.press(event));
    this.ink.addEventListener("pointermove", (event) => this.drag(event));
    this.ink.addEventListener("lostpointercapture", () => this.release());
    this.control.addEventListener("change", () => this.load());
    root.closest("[data-entry]")?.addEventListener("resend", () => this.load());
    this.load();
  }

  build(handle) {
    const { label, moves } = handle;
    const onkeydown = (event) => this.nudge(handle, event);
    handle.node = shape(this.ink, "g", { class: `board-handle ${moves}`, role: "slider", tabindex: 0, "aria-label": `${label}, handle` });
    handle.node.addEventListener("keydown", onkeydown);
    shape(handle.node, "circle", { r: 5 });
    shape(handle.node, "text", moves === "radius" ? { x: -10, y: 19 } : { x: 7, y: -7 }).textContent = handle.tag;

    if (this.hasTools) {
      const onclick = () => this.choose(handle);
      handle.button = element(this.rows, "button", { type: "button", textContent: label, onclick, onkeydown });
    } else element(this.rows, "span", { textContent: label });

    if (moves === "turning") {
      const select = element(this.rows, "select", { ariaLabel: label });
      select.append(new Option("no force", ""), ...this.directions.map(([angle, name]) => new Option(name, angle)));
      handle.boxes = [select];
    } else {
      handle.boxes = (moves === "freely" ? ["σ", "τ"] : [""]).map((axis) =>
        element(this.rows, "input", {
          type: "number",
          step: "any",
          placeholder: axis ? `${axis}, ${this.unit}` : this.unit,
          ariaLabel: `${label} ${axis ? `${axis} ` : ""}in ${this.unit}`,
        }),
      );
    }
    for (const box of handle.boxes) {
      box.addEventListener("input", (event) => {
        event.stopPropagation(); // only the named control's events are saved
        handle.value = handle.boxes.map(({ value }) => number(value));
        this.save(handle);
      });
    }
  }

  load() {
    if (this.control.value === this.text) return;
    this.text = this.control.value;
    const entries = this.text.split(/[;\n]/).map((entry) => entry.split("=").map((part) => part.trim()));
    const written = new Map(entries);
    for (const handle of this.handles) {
      const parts = (written.get(handle.id) ?? "").replace(/[()]/g, "").split(",");
      handle.value = handle.boxes.map((_, index) => number(COMPASS[parts[index]] ?? parts[index]));
    }
    this.tool = this.handles.find((handle) => !isPlaced(handle)) ?? this.tool;
    this.draw();
  }

  save(typedIn) {
    const begun = this.handles.filter(({ value }) => value.some((each) => each !== null));
    const text = begun.map((handle) => `${handle.id} = ${written(handle)}`).join("; ");
    this.draw(typedIn);
    if (text === this.text) return;
    this.control.value = this.text = text;
    this.control.dispatchEvent(new Event("input", { bubbles: true }));
  }

  clear() {
    for (const handle of this.handles) empty(handle);
    this.tool = this.handles[0];
    this.save();
  }

  choose(handle) {
    this.tool = handle;
    this.draw();
  }

  press(event) {
    if (event.button || !event.isPrimary) return;
    event.preventDefault();
    const at = this.pointer(event);
    const nearest = (handles, gap) => handles.reduce((a, b) => (gap(b) < gap(a) ? b : a));
    const gap = (handle) => distance(this.place(handle), at);
    if (this.hasTools) {
      const near = this.handles.filter((handle) => isPlaced(handle) && gap(handle) < GRAB);
      const keepsTool = !isPlaced(this.tool) || !near.length || near.includes(this.tool);
      this.held = keepsTool ? this.tool : nearest(near, gap);
    } else if (this.directions.length) {
      const reach = (handle) => Math.min(gap(handle), distance(handle.anchor, at));
      this.held = nearest(this.handles, reach);
      if (reach(this.held) > 2 * GRAB) this.held = null;
    } else this.held = nearest(this.handles, ({ anchor }) => Math.abs(anchor[0] - at[0]));
    if (!this.held) return;
    this.tool = this.held;
    this.ink.setPointerCapture(event.pointerId);
    this.drag(event);
    this.held.node.focus({ preventScroll: true, focusVisible: false });
  }

  drag(event) {
    const handle = this.held;
    if (!handle || !event.isPrimary) return;
    const at = this.pointer(event);
    const [dx, dy] = [at[0] - handle.anchor[0], handle.anchor[1] - at[1]];
    if (handle.moves === "turning") {
      // An arrow that is pushed back into its point is taken away.
      handle.value = [Math.hypot(dx, dy) < GRAB ? null : this.direction((Math.atan2(dy, dx) * 180) / Math.PI)];
    } else {
      const lengths = { across: [dx], upright: [dy], freely: [dx, dy], radius: [distance(at, this.centre())] };
      handle.value = lengths[handle.moves].map((length) => this.snapped(this.within(length / this.pixels)));
    }
    this.readout.textContent = `${handle.label}: ${this.spoken(handle)}`;
    this.save();
  }

  release() {
    this.held = null;
    this.readout.textContent = "";
    this.choose(this.handles.find((handle) => !isPlaced(handle)) ?? this.tool);
  }

  nudge(handle, event) {
    const erases = event.key === "Delete" || event.key === "Backspace";
    if (!(erases || event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [dx, dy] = KEYS[event.key] ?? [];
    if (erases) empty(handle);
    else if (handle.moves !== "turning") {
      const stride = this.snap * (event.shiftKey ? 10 : 1);
      const steps = handle.moves === "freely" ? [dx, dy] : [dx + dy];
      handle.value = handle.value.map((value, index) => tidy((value ?? 0) + steps[index] * stride));
    } else if (isPlaced(handle)) {
      const angles = this.directions.map(([angle]) => angle);
      const next = angles.indexOf(this.direction(handle.value[0])) + dy - dx;
      handle.value = [angles.at(next % angles.length)];
    } else handle.value = [COMPASS[event.key.replace("Arrow", "").toLowerCase()]];
    this.tool = handle;
    this.save();
    (erases && this.hasTools ? handle.button : handle.node).focus();
  }

  draw(typedIn) {
    const placed = this.handles.filter(isPlaced);
    const through = (points) => (points.length > 1 ? `M${points.join(" ")}` : "");
    const joined = (test) => through(placed.filter(test).map((handle) => this.place(handle)));
    let path = joined(({ moves }) => moves === "upright");
    path += joined(({ id, moves }) => moves === "freely" && ["X", "Y"].includes(id));
    for (const handle of placed.filter(({ moves }) => moves === "turning")) {
      const [tip, angle] = [this.place(handle), (handle.value[0] * Math.PI) / 180];
      path += through([handle.anchor, tip]) + through([polar(tip, -11, angle + 0.46), tip, polar(tip, -11, angle - 0.46)]);
    }
    this.lines.setAttribute("d", path);
    const [cx, cy] = this.centre();
    const radius = placed.find(({ moves }) => moves === "radius")?.value[0] ?? 0;
    assign(this.circle, { cx, cy, r: Math.abs(radius) * this.pixels });

    for (const handle of this.handles) {
      const [low, high] = handle.moves === "turning" ? [0, 360] : [-this.reach, this.reach];
      assign(handle.node, {
        transform: `translate(${this.place(handle)})`,
        display: this.hasTools && !isPlaced(handle) ? "none" : "inline",
        "aria-valuemin": low,
        "aria-valuemax": high,
        "aria-valuenow": handle.value[0] ?? 0,
        "aria-valuetext": this.spoken(handle),
      });
      handle.node.classList.toggle("unplaced", !isPlaced(handle));
      handle.button?.setAttribute("aria-pressed", handle === this.tool);
      if (handle !== typedIn) handle.boxes.forEach((box, index) => (box.value = handle.value[index] ?? ""));
    }
  }

  // Where a handle is shown: at the edge, if its value lies beyond the board.
  place(handle) {
    const { anchor, moves, value } = handle;
    if (!isPlaced(handle)) return anchor;
    if (moves === "turning") return polar(anchor, ARROW, (value[0] * Math.PI) / 180);
    if (moves === "radius") return polar(this.centre(), Math.abs(value[0]) * this.pixels, RADIUS_GRIP);
    const [x, y] = [value[0], value.at(-1)].map((each) => this.within(each) * this.pixels);
    return [anchor[0] + (moves === "upright" ? 0 : x), anchor[1] - (moves === "across" ? 0 : y)];
  }

  centre() {
    const { anchor, value } = this.handles[0];
    return [anchor[0] + (value[0] ?? 0) * this.pixels, anchor[1]];
  }

  spoken(handle) {
    if (handle.moves === "turning") return this.directions.find(([angle]) => angle === handle.value[0])?.[1] ?? "no force";
    return isPlaced(handle) ? `${written(handle)} ${this.unit}` : "not placed";
  }

  direction(degrees) {
    const gap = ([angle]) => Math.abs(((angle - degrees + 540) % 360) - 180);
    return this.directions.reduce((a, b) => (gap(b) < gap(a) ? b : a))[0];
  }

  pointer({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.ink.getScreenCTM().inverse());
    return [x, y];
  }

  within(value) {
    return Math.max(-this.reach, Math.min(this.reach, value));
  }

  snapped(value) {
    return tidy(Math.round(value / this.snap) * this.snap);
  }
}

const isPlaced = ({ value }) => !value.includes(null);
const empty = (handle) => handle.value.fill(null);
const number = (text) => (Number.isFinite(parseFloat(text)) ? parseFloat(text) : null);
const tidy = (value) => Number(value.toPrecision(10));
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const polar = ([x, y], length, angle) => [x + length * Math.cos(angle), y - length * Math.sin(angle)];
const written = ({ value }) => (value.length > 1 ? `(${value.map((each) => each ?? "?").join(", ")})` : `${value[0]}`);

function assign(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function shape(parent, name, attributes) {
  return parent.appendChild(assign(document.createElementNS("http://www.w3.org/2000/svg", name), attributes));
}

function element(parent, name, properties) {
  return parent.appendChild(Object.assign(document.createElement(name), properties));
}

buildEach("[data-board]", (root) => new Board(root));
