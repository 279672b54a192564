// A ratio opens its derivation: the check, and of each step behind it the lines that this case used.
// Without scripts, the same link leads to the check in the calculation chapter.
const dialog = document.getElementById("derivation");
const panel = dialog.querySelector("div");

function copyOf(element, selector, keep) {
  const copy = element.cloneNode(true);
  for (const item of copy.querySelectorAll(selector)) if (!keep(item)) item.remove();
  for (const item of copy.querySelectorAll(".formula")) if (!item.querySelector("[data-line]")) item.remove();
  for (const item of [copy, ...copy.querySelectorAll("[id]")]) {
    if (item.id) item.dataset.copy = item.id;
    item.removeAttribute("id");
  }
  return copy;
}

function derivationOf(anchor) {
  const lines = new Set(anchor.dataset.lines.split(" "));
  const used = (line) => lines.has(line.dataset.line);
  const steps = new Set([...document.querySelectorAll("main [data-line]")].filter(used).map((line) => line.closest(".step")));
  return [
    copyOf(anchor.closest("article").querySelector("h3"), "a", () => true),
    copyOf(anchor.closest(".check"), "tbody", (rows) => rows.querySelector(`#${anchor.id}`)),
    ...[...steps].reverse().map((step) => copyOf(step, "[data-line]", used)),
  ];
}

document.addEventListener("click", (event) => {
  const id = event.target.closest("a[href^='#']")?.hash.slice(1);
  const target = id && document.getElementById(id);
  const copy = target && dialog.open && panel.querySelector(`[data-copy="${id}"]`);
  if (copy) {
    event.preventDefault();
    copy.scrollIntoView({ block: "center" });
    copy.animate({ background: ["#fff3cd", "transparent"] }, 1500);
  } else if (target?.dataset?.lines !== undefined) {
    event.preventDefault();
    panel.replaceChildren(...derivationOf(target));
    dialog.showModal();
    panel.scrollTop = 0;
  } else if (target || event.target === dialog) {
    dialog.close();
  }
});
