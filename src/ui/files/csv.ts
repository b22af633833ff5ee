import Papa from 'papaparse';

/** A spreadsheet would run a cell that starts so, even after blanks. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** Rows as a CSV file. The byte order mark makes Excel read it as UTF-8. */
export function toCsv(rows: readonly (readonly (string | number | null)[])[]): string {
  const cells = rows.map((row) => [...row]);
  return `\uFEFF${Papa.unparse(cells, { escapeFormulae: FORMULA })}\r\n`;
}
