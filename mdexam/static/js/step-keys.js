// Enter moves down the sheet, and at its foot stops on the submit button without pressing it.
// A text area, a menu, a button and a file chooser each have their own use for Enter, and keep it.

const MOVES_ON = "[data-entry] input:not([type=file], [type=button])";
const STOPS = "[data-entry] :is(input, select, textarea, [tabindex='0']), [data-last-stop]";

// Where Enter lands in a step's radio buttons or boxes: on the chosen one, as Tab would.
function landing(stop, stops) {
  if (!isOption(stop)) return stop;
  const group = stops.filter((other) => other.name === stop.name);
  return group.find((other) => other.type === "radio" && other.checked) ?? group[0];
}

function isOption(control) {
  return control.matches("[type=radio], [type=checkbox]");
}

for (const form of document.querySelectorAll("form[data-draft]")) {
  form.addEventListener("keydown", (event) => {
    const { target } = event;
    if (event.key !== "Enter" || event.isComposing || target.matches("textarea")) return;
    if (event.repeat) event.preventDefault(); // a held key must not run on into the button
    if (event.defaultPrevented || !target.matches(MOVES_ON)) return;
    event.preventDefault();
    const stops = [...form.querySelectorAll(STOPS)].filter((stop) => !stop.disabled && stop.checkVisibility());
    if (event.shiftKey) stops.reverse();
    const onward = stops.slice(stops.indexOf(target) + 1);
    const next = onward.find((stop) => !isOption(target) || stop.name !== target.name);
    if (next) landing(next, event.shiftKey ? stops.toReversed() : stops).focus();
  });
}
