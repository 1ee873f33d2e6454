document.getElementById("print").addEventListener("click", () => document.fonts.ready.then(() => print()));
