import { decodeText } from '../../scenario/decode.ts';
import { readBook } from '../../scenario/read.ts';
import { documentFault } from '../../scenario/wrong-file.ts';

const HEAD_BYTES = 16_384;

/** Whether a file is market data rather than a scenario, by how it begins. Its name counts for nothing. */
async function isData(file: Blob): Promise<boolean> {
  // A file that cannot be read is left for the opener to report.
  const head = await file
    .slice(0, HEAD_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const bytes = new Uint8Array(head);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return true;
  const text = decodeText(bytes);
  if (documentFault(text) !== null) return false;
  if (text.includes('\0')) return true;
  const line = /^ *[^\s#].*/m.exec(text)?.[0] ?? '';
  const fields = line.split(/[,;|\t]/);
  const isRow =
    fields.length > 2 ? !/@|^\w+ *: /.test(line) : fields.length === 2 && /^[^@:]*bid/i.test(line);
  return isRow && !/^ *(scenario|lesson) /i.test(line) && readBook(line).problems.length > 0;
}

export async function sortFiles(files: readonly File[]): Promise<{ data: File[]; books: File[] }> {
  const kinds = await Promise.all(files.map(isData));
  return { data: files.filter((_, at) => kinds[at]), books: files.filter((_, at) => !kinds[at]) };
}
