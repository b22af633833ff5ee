import { count } from '../../../explain/words.ts';

/** Close to Inter's advances and a little generous, so that layout needs no browser. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const letter of text) {
    if (/[ .,:·’iljI]/.test(letter)) ems += 0.29;
    else if (/[ftr]/.test(letter)) ems += 0.4;
    else if (/[MWmw@…]/.test(letter)) ems += 0.98;
    else if (/[A-Z]/.test(letter)) ems += 0.72;
    else ems += /[a-z]/.test(letter) ? 0.59 : 0.65;
  }
  return Math.ceil(ems * fontSize);
}

/** Keeps both ends, since long names often differ only in their last letters. */
export function shorten(name: string, most: number): string {
  return name.length <= most ? name : `${name.slice(0, most - 3)}…${name.slice(-2)}`;
}

/** A rejected order's size may be any number at all. */
export function formatShares(size: number): string {
  return Math.abs(size) < 1e9 ? count(size) : size.toExponential(0);
}

/** In figures, to fit beside a chip: `1st`, `22nd`. */
export function ordinal(rank: number): string {
  const teen = Math.floor(rank / 10) % 10 === 1;
  return `${rank}${(teen ? undefined : ['th', 'st', 'nd', 'rd'][rank % 10]) ?? 'th'}`;
}
