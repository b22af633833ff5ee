import { textWidth } from '../ladder/layout/text.ts';

/** Breaks text into lines that fit, since SVG does not. What is left after `most` lines becomes an ellipsis. */
export function wrap(text: string, fontSize: number, width: number, most = Infinity): string[] {
  // Chinese, Japanese and emoji are far wider than `textWidth` takes an unknown letter to be.
  const fits = (line: string): boolean =>
    textWidth(line.replace(/[\u{2E80}-\u{10FFFF}]/gu, 'nn'), fontSize) <= width;
  const lines: string[] = [];
  let line = '';
  for (const letter of text.trim()) {
    if (letter !== ' ' && !fits(line + letter)) {
      if (lines.length + 1 >= most) return [...lines, `${[...line].slice(0, -2).join('')}…`];
      const space = line.lastIndexOf(' ');
      lines.push(space > 0 ? line.slice(0, space) : line);
      line = space > 0 ? line.slice(space + 1) : '';
    }
    line += letter;
  }
  return line ? [...lines, line] : lines;
}
