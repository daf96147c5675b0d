const words = new Intl.Collator("en", { numeric: true });
for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const body = heading.closest("table").tBodies[0];
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const text = (row) => row.cells[heading.cellIndex].textContent;
    const number = (row) => {
      const value = parseFloat(text(row).replace("<", ""));
      return Number.isNaN(value) ? Number.MAX_VALUE : value;
    };
    const compare = heading.matches(".text") ? (a, b) => words.compare(text(a), text(b)) : (a, b) => number(a) - number(b);
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    for (const row of [...body.rows].sort((a, b) => sign * compare(a, b))) body.append(row);
  });
}
