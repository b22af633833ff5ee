import { decodeText } from '../text/decode.ts';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../text/limits.ts';
import { readBook } from './reading/read.ts';
import { LINE_END } from './reading/tokens.ts';
import { adviceOn, lookalikeOf, textFault } from '../text/wrong-file.ts';

// From a file's bytes to a scenario's text, for the app and the command line alike.

export type BookText = { readonly text: string } | { readonly fault: string };

export function textOfBook(bytes: Uint8Array): BookText {
  if (bytes.length > MAX_FILE_BYTES) return { fault: FILE_TOO_LARGE };
  const kind = lookalikeOf(bytes);
  if (kind) return { fault: adviceOn(kind, 'plain text') };
  const text = decodeText(bytes);
  const fault = textFault(text);
  return fault === null ? { text } : { fault };
}

export const SNIFFED_BYTES = 16_384;
const SNIFFED_LINES = 40;

/** A row of numbers, a header that names a bid, or a spreadsheet's `sep=` line. */
function isRow(line: string): boolean {
  const fields = line.split(/[,;|\t]/).map((field) => field.replace(/["\s]/g, ''));
  const numbers = fields.filter((field) => /^[-$]?\d[\d.:]*$/.test(field)).length;
  return (
    numbers >= 2 || /^"?sep=/i.test(line) || (fields.length > 1 && fields.some((it) => /^bid/i.test(it)))
  );
}

/** Whether a file is market data rather than a scenario, by how it begins. Its name counts for nothing. */
export function isMarketData(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const kind = lookalikeOf(head);
  if (kind) return ['gzip', 'packed', 'zip', 'workbook'].includes(kind);
  const text = decodeText(head);
  if (text.includes('\0')) return true;
  // A title may stand above a table, so the first line does not settle it. A scenario has more commands than rows.
  const lines = text
    .split(LINE_END)
    .filter((line) => /^\s*[^\s#]/.test(line))
    .slice(0, SNIFFED_LINES);
  if (/^\s*(?:format|scenario|lesson)\s/i.test(lines[0] ?? '')) return false;
  const unread = readBook(lines.join('\n')).problems.map(({ line }) => lines[line - 1] ?? '');
  const rows = unread.filter((line) => isRow(line) && !/@|\b(?:buy|sell|quote)\s/i.test(line));
  return rows.length > lines.length - unread.length;
}
