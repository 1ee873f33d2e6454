// A step's entry is one text, whatever its controls: their values, joined as the server joins them.

export function entryIn(formData, name) {
  return formData.getAll(name).filter(Boolean).join(",");
}

// Set a step's controls to an entry, and tell its widget by `change`.
export function restoreEntry(form, name, entry) {
  const controls = [...form.elements].filter((control) => control.name === name);
  const parts = new Set(entry.split(","));
  for (const control of controls) {
    if (control.matches("[type=radio], [type=checkbox]")) {
      control.checked = parts.has(control.value);
    } else if (control.matches("select")) {
      control.value = [...control.options].find(({ value }) => parts.has(value))?.value ?? "";
    } else if (controls.length === 1) {
      control.value = entry;
    }
  }
  controls[0]?.dispatchEvent(new Event("change", { bubbles: true }));
}
