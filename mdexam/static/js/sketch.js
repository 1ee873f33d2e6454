// Uploads the photo of a sketch, and puts its id in the step's named control, which holds the state.
// `data-photo` is "sending" or "failed" while it is so, and a `photo` event tells the page of each change.

const TIMEOUT_MS = 120_000;
const NOT_SENT = "The photo was not sent. Check your connection and that you are signed in, then try again.";
const TOO_LARGE = "This site takes no file so large. Send a smaller photo, or a screenshot of it.";

const uploads = new Map(); // by sketch, the AbortController of the upload under way

const sketchOf = (element) => element.closest?.("[data-sketch]");
const controlOf = (sketch) => sketch.querySelector("input[name]");

function say(sketch, words, failing = false) {
  const status = sketch.querySelector("[role=status]");
  status.textContent = words;
  status.classList.toggle("failing", failing);
  sketch.dataset.photo = uploads.has(sketch) ? "sending" : failing ? "failed" : "";
  sketch.dispatchEvent(new Event("photo", { bubbles: true }));
}

function show(sketch) {
  const id = controlOf(sketch).value.trim();
  const image = sketch.querySelector("img");
  if (id) image.src = `${sketch.dataset.sketch}${encodeURIComponent(id)}/`;
  image.hidden = sketch.querySelector("[data-remove]").hidden = !id;
  sketch.querySelector("[data-choose]").textContent = id ? "Replace the photo" : "Choose a photo";
}

function enter(sketch, id, words) {
  controlOf(sketch).value = id;
  controlOf(sketch).dispatchEvent(new Event("input", { bubbles: true }));
  show(sketch);
  say(sketch, words);
}

async function send(sketch, file, signal) {
  const { megabytes, sketch: address } = sketch.dataset;
  if (file.size > megabytes * 1e6) return { error: `This file is over ${megabytes} MB. Send a smaller photo.` };
  const body = new FormData();
  body.set("csrfmiddlewaretoken", controlOf(sketch).form.elements.csrfmiddlewaretoken.value);
  body.set("photo", file);
  try {
    const response = await fetch(address, { method: "POST", headers: { Accept: "application/json" }, body, signal });
    if (response.status === 413) return { error: TOO_LARGE }; // from a proxy, and so not JSON
    return await response.json();
  } catch {
    return { error: NOT_SENT };
  }
}

function cancel(sketch) {
  uploads.get(sketch)?.abort();
  uploads.delete(sketch);
}

// A refused photo leaves the earlier one in place.
async function upload(sketch, file) {
  const attempt = new AbortController();
  cancel(sketch);
  uploads.set(sketch, attempt);
  setTimeout(() => attempt.abort(), TIMEOUT_MS);
  say(sketch, "Sending the photo…");
  const { id, error } = await send(sketch, file, attempt.signal);
  if (uploads.get(sketch) !== attempt) return;
  uploads.delete(sketch);
  if (id) enter(sketch, id, "Photo added. Check that it can be read.");
  else say(sketch, error, true);
}

// Choosing a file is no entry yet, so it must not be saved as one.
document.addEventListener(
  "input",
  (event) => sketchOf(event.target) && event.target.type === "file" && event.stopPropagation(),
  { capture: true },
);

document.addEventListener("change", ({ target }) => {
  const sketch = sketchOf(target);
  if (!sketch) return;
  if (target.type !== "file") return show(sketch);
  const [file] = target.files;
  if (file) upload(sketch, file);
  target.value = ""; // so that the same file can be chosen again
});

document.addEventListener("click", ({ target }) => {
  const sketch = sketchOf(target);
  if (!sketch || !target.matches("[data-remove]")) return;
  cancel(sketch);
  enter(sketch, "", "Photo removed.");
  sketch.querySelector("[data-choose] + input").focus();
});

// A script must not be handed in without a photo that is still on its way.
document.addEventListener(
  "submit",
  (event) => {
    const sketch = [...uploads.keys()].find((each) => event.target.contains(each));
    if (!sketch) return;
    event.preventDefault();
    event.stopPropagation();
    say(sketch, "The photo is still being sent. Submit once it shows here.", true);
    sketch.scrollIntoView({ block: "center" });
  },
  { capture: true },
);
