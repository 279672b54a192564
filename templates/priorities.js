// Sorts and filters the priority list. Rows are drawn a page at a time, since there may be very many.
const PAGE = 500, PRIORITY = 0, NAME = 1, VERDICT = 2, RATIO = 3;
const { rows, links } = JSON.parse(document.getElementById("data").textContent);
const [words, verdict, count, more] = ["words", "verdict", "count", "more"].map((id) => document.getElementById(id));
const headings = [...document.querySelectorAll("th")];
const standings = [...verdict.options].map((option) => option.value);
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
const fold = (text) => text.normalize("NFKC").toLowerCase();
let limit = PAGE;

function line(row) {
  const element = document.createElement("tr");
  element.className = `standing-${standings.indexOf(row[VERDICT])}`;
  row.forEach((value, column) => {
    let cell = element.insertCell();
    const link = links[row[PRIORITY] - 1];
    if (column === NAME && link) {
      cell = cell.appendChild(document.createElement("a"));
      cell.href = link.split("/").map(encodeURIComponent).join("/");
    }
    cell.textContent = column === RATIO && value !== null ? value.toFixed(3) : value;
  });
  return element;
}

function draw() {
  const wanted = fold(words.value).split(/\s+/).filter(Boolean);
  const matches = (row) => !wanted.length || wanted.every((word) => fold(row.join(" ")).includes(word));
  const kept = rows.filter((row) => (!verdict.value || row[VERDICT] === verdict.value) && matches(row));
  document.querySelector("tbody").replaceChildren(...kept.slice(0, limit).map(line));
  count.value = `${kept.length} / ${rows.length}`;
  more.hidden = kept.length <= limit;
}

function sortBy(column) {
  const sense = headings[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const order = (a, b) => (typeof a === "number" ? a - b : collator.compare(a, b));
  // Empty cells go last either way.
  rows.sort(({ [column]: a }, { [column]: b }) => (a === null) - (b === null) || (a === null ? 0 : sense * order(a, b)));
  headings.forEach((heading) => heading.removeAttribute("aria-sort"));
  headings[column].setAttribute("aria-sort", sense > 0 ? "ascending" : "descending");
  draw();
}

headings.forEach((heading, column) => heading.addEventListener("click", () => sortBy(column)));
for (const control of [words, verdict]) control.addEventListener("input", () => { limit = PAGE; draw(); });
more.addEventListener("click", () => { limit += PAGE; draw(); });
sortBy(PRIORITY);
