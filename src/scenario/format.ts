import { LINE_END, tokenize } from './reading/tokens.ts';
import { FORMAT } from './vocabulary.ts';

/** Text as a file should hold it: with its format named, so that another release knows how to read it. */
export function withFormatLine(text: string): string {
  const named = text.split(LINE_END).some((line) => {
    const { label, tokens } = tokenize(line.slice(0, 100));
    return label === null && tokens[0]?.word === 'format';
  });
  return named ? text : `format ${FORMAT}\n${text}`;
}
