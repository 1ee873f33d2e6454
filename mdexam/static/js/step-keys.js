// Enter moves down the sheet, and at its foot stops on the submit button without pressing it.

for (const form of document.querySelectorAll("form[data-draft]")) {
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    if (event.repeat) event.preventDefault(); // a held key must not run on into the button
    if (!event.target.matches("[data-entry] input")) return;
    event.preventDefault();
    const stops = [...form.querySelectorAll("[data-entry] input, [data-last-stop]")];
    stops[stops.indexOf(event.target) + (event.shiftKey ? -1 : 1)]?.focus();
  });
}
