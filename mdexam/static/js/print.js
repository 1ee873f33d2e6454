document.getElementById("print").addEventListener("click", () => document.fonts.ready.then(() => print()));

// A fraction cannot wrap, and one too wide for the page makes a browser shrink the whole document.
const PRINTED_COLUMN = (138 * 96) / 25.4;

function fitFormulas() {
  const formulas = [...document.querySelectorAll(".booklet .math")];
  formulas.forEach((formula) => formula.style.removeProperty("font-size"));
  const widths = formulas.map((formula) =>
    Math.max(0, ...[...formula.querySelectorAll(".katex-html > *")].map((piece) => piece.offsetWidth)),
  );
  formulas.forEach((formula, index) => {
    if (widths[index] > PRINTED_COLUMN) formula.style.fontSize = `${PRINTED_COLUMN / widths[index]}em`;
  });
}

addEventListener("beforeprint", fitFormulas);
