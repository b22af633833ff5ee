import { useMemo } from 'react';
import { readLink, type Shared } from '../../scenario/link.ts';
import type { Problem } from '../../scenario/problem.ts';
import { useHash } from '../app/routes.ts';
import { codeIn } from './address.ts';
import { contentsOf, type Contents } from './contents.ts';
import { HELD, useHeld } from './open.ts';

export interface Refusal {
  readonly message: string;
  readonly lines?: { readonly text: string; readonly problems: readonly Problem[] };
}

export type Opened = Shared & Contents;

export function refusalOf(text: string, problems: readonly Problem[]): Refusal {
  return { message: 'The link is whole, but these lines of it cannot be played.', lines: { text, problems } };
}

function follow(code: string, held: string | null): Opened | Refusal {
  if (code === HELD && held === null)
    return { message: 'This address stood for a file that was too large for a link. Open the file again.' };
  const shared = code === HELD && held !== null ? { text: held } : readLink(code);
  if ('fault' in shared) return shared;
  const contents = contentsOf(shared.text);
  if (contents.problems.length > 0) return refusalOf(shared.text, contents.problems);
  if (contents.kind === 'nothing') return { message: 'This link holds no scenario and no lesson.' };
  return { ...shared, ...contents };
}

/** What the page's address holds. */
export function useLink(): { readonly code: string; readonly link: Opened | Refusal } {
  const code = codeIn(useHash());
  const held = useHeld((state) => state.text);
  return useMemo(() => ({ code, link: follow(code, held) }), [code, held]);
}
