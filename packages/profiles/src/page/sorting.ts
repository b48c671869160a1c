const collator = new Intl.Collator('en', { numeric: true });

function sortBy(table: HTMLTableElement, header: HTMLTableCellElement): void {
  const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of table.querySelectorAll('[aria-sort]')) other.removeAttribute('aria-sort');
  header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');

  const numeric = header.classList.contains('number');
  const entries = [...table.tBodies[0].rows].map((row) => {
    const text = row.cells[header.cellIndex].textContent;
    const figure = parseFloat(text.replace(/^[<>]/, '').replace('−', '-'));
    // A failure sorts as the highest cost.
    return { row, text, figure: Number.isNaN(figure) ? Number.MAX_VALUE : figure };
  });
  entries.sort((a, b) => sign * (numeric ? a.figure - b.figure : collator.compare(a.text, b.text)));
  table.tBodies[0].append(...entries.map(({ row }) => row));
}

/** Turns each column's heading into a button that sorts by it. */
export function makeSortable(table: HTMLTableElement): void {
  for (const header of table.querySelectorAll<HTMLTableCellElement>('thead th')) {
    const button = document.createElement('button');
    button.append(...header.childNodes);
    header.append(button);
    header.addEventListener('click', () => sortBy(table, header));
  }
}
