// A check is of the entry as it was: typing takes its verdict away. A failed request says so.

const FAILED = "That did not reach the server. Try again in a moment.";

document.addEventListener("input", ({ target }) => {
  target.closest("[data-entry]")?.querySelector(".checked")?.replaceChildren();
});

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  const note = detail.elt.closest(".coach")?.querySelector(".checked");
  if (note && !detail.successful) note.textContent = FAILED;
});
