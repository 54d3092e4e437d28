/** Prints a Markdown table, lined up for a terminal. */
export function printTable(head, rows) {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => `${row[column]}`.length)));
  const pad = (cell, column) => (column === 0 ? `${cell}`.padEnd(widths[0]) : `${cell}`.padStart(widths[column]));
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${[head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')}`);
}
