import { isMarketData, SNIFFED_BYTES } from '../../scenario/book-file.ts';

async function isData(file: Blob): Promise<boolean> {
  // A file that cannot be read is left for the opener to report.
  const head = await file
    .slice(0, SNIFFED_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return isMarketData(new Uint8Array(head));
}

export async function sortFiles(files: readonly File[]): Promise<{ data: File[]; books: File[] }> {
  const kinds = await Promise.all(files.map(isData));
  return { data: files.filter((_, at) => kinds[at]), books: files.filter((_, at) => !kinds[at]) };
}
