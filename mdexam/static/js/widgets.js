// Builds a widget on each matching element, once: those here now, and those swapped in later.

export function buildEach(selector, build) {
  const built = new WeakSet();
  function buildNew() {
    for (const root of document.querySelectorAll(selector)) {
      if (built.has(root)) continue;
      built.add(root);
      build(root);
    }
  }
  buildNew();
  document.addEventListener("htmx:afterSwap", buildNew);
}
