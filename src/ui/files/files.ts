import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../../text/limits.ts';
import type { Problem } from '../../scenario/problem.ts';

export type Reading =
  | { readonly kind: 'unreadable'; readonly cause: string }
  | { readonly kind: 'problems'; readonly text: string; readonly problems: readonly Problem[] }
  | { readonly kind: 'scenarios'; readonly text: string; readonly titles: readonly string[] };

const TITLE_SHOWN = 200;

export async function readFile(file: Blob): Promise<Reading> {
  if (file.size > MAX_FILE_BYTES) return { kind: 'unreadable', cause: FILE_TOO_LARGE };
  try {
    const { textOfBook } = await import('../../scenario/book-file.ts');
    const read = textOfBook(new Uint8Array(await file.arrayBuffer()));
    if ('fault' in read) return { kind: 'unreadable', cause: read.fault };
    const { text } = read;
    const { readBook } = await import('../../scenario/reading/read.ts');
    const { scenarios, problems } = readBook(text);
    if (problems.length > 0) return { kind: 'problems', text, problems };
    if (scenarios.length === 0) return { kind: 'unreadable', cause: 'It holds no scenario lines.' };
    return {
      kind: 'scenarios',
      text,
      titles: scenarios.map(
        ({ title, line }) => title?.slice(0, TITLE_SHOWN) || `Untitled, from line ${line}`,
      ),
    };
  } catch (error) {
    return { kind: 'unreadable', cause: error instanceof Error ? error.message : String(error) };
  }
}

export function fileNameFor(title: string | null): string {
  const words = title
    ?.toLowerCase()
    .slice(0, 60)
    .match(/[\p{L}\p{N}]+/gu);
  return `${words?.join('-') ?? 'scenario'}.book`;
}

export function saveFile(name: string, contents: string | Blob): void {
  const link = document.createElement('a');
  // As plain text, some browsers would add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
