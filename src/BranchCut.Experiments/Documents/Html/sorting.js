// Sorts a table by the column whose heading is pressed: ascending, descending, then as it was written.
for (const table of document.querySelectorAll("table")) {
  const body = table.tBodies[0];
  const written = [...body.rows];
  const headings = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator("en", { numeric: true });

  // In both directions numbers come first, and blanks last.
  const rank = cell => ("value" in cell.dataset ? 0 : cell.textContent ? 1 : 2);
  const compare = (a, b) => (rank(a) === 0 ? a.dataset.value - b.dataset.value : collator.compare(a.textContent, b.textContent));

  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const order = { none: "ascending", ascending: "descending", descending: "none" }[heading.getAttribute("aria-sort") ?? "none"];
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", order);
    const sign = order === "ascending" ? 1 : -1;
    const byCell = (a, b) => rank(a) - rank(b) || sign * compare(a, b);
    const rows = order === "none" ? written : [...written].sort((a, b) => byCell(a.cells[column], b.cells[column]));
    rows.forEach(row => body.append(row));
  }));
}
