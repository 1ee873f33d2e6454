// After the end: shows any typing that never reached the server, for the student to take to staff.

import { Outbox } from "./outbox.js";

const box = document.querySelector("[data-unsent]");
const outbox = new Outbox(box.dataset.unsent);
outbox.settleFlags({ ...outbox.flags });
for (const { label, text } of outbox.edits) {
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  box.querySelector("dl").append(element("dt", label), element("dd", text || "(blank)"));
}
box.hidden = outbox.edits.length === 0;
box.querySelector("button").onclick = () => {
  outbox.edits.forEach((edit) => outbox.drop(edit));
  box.hidden = true;
};
