import { describe, expect, test } from 'vitest';
import { price } from '../../engine/price.ts';
import { textOfBook } from '../book-file.ts';
import { readSize, readTypedPrice } from './fields.ts';
import { printBook } from '../printing/print.ts';
import { isLesson } from './read-lesson.ts';
import { readBook } from './read.ts';
import { scenariosOf } from '../testing/books.ts';

const CLEAN = `rules 2021-10
start 14:30:00
quote 10.98 x 11.05 size 1500 x 2000
A: buy 1500 @ 11.00 price-to-display discretion 11.03
S: sell 200 @ 1500.25 post-only trade-now
wait 2s
expect A resting 1500 @ 11.00
`;
const meaningOf = (text: string) => printBook(scenariosOf(text));
const eachLine = (change: (line: string, number: number) => string) =>
  CLEAN.trim()
    .split('\n')
    .map((line, index) => change(line, index + 1))
    .join('\n');

describe('a scenario means the same', () => {
  const FORMS: Record<string, string> = {
    'in capitals': CLEAN.toUpperCase(),
    'with each line capitalised': eachLine((line) => line.charAt(0).toUpperCase() + line.slice(1)),
    'with tabs': CLEAN.replaceAll(' ', '\t'),
    'with non-breaking spaces': CLEAN.replaceAll(' ', '\u00A0'),
    'with marks of no width': CLEAN.replace(/[u1]/g, '$&\u200B'),
    'with dollar signs': CLEAN.replace(/\d+\.\d+/g, '$$$&'),
    'with thousands grouped': CLEAN.replace(/\b(1|2)(500|000)\b/g, '$1,$2'),
    'with no spaces around @ and x': CLEAN.replace(/ ([@x]) /g, '$1'),
    'with a space on one side of x': CLEAN.replaceAll(' x ', ' x'),
    'with at': CLEAN.replaceAll('@ ', 'at$'),
    'with a time in the afternoon': CLEAN.replace('14:30:00', '2:30 PM'),
    'with a unit spelt out': CLEAN.replace('2s', '2 seconds'),
    'in full-width characters': CLEAN.replace(/[!-~]/g, (it) =>
      String.fromCharCode(it.charCodeAt(0) + 0xfee0),
    ),
    'in a numbered list': eachLine((line, number) => `${number}.\t${line}`),
    'in a lettered list': eachLine((line) => `b)\t${line}`),
    'in quotation marks': eachLine((line) => `“${line}”`),
    'as a column of a spreadsheet': eachLine((line) => `"${line}",,`),
    'in a code fence': `\`\`\`book\n${CLEAN}\`\`\``,
  };
  for (const dash of ['‐', '‑', '–', '—', '−', '--', ' – ', '\x1E'])
    FORMS[`with ${JSON.stringify(dash)} for a hyphen`] = CLEAN.replaceAll('-', dash);
  for (const times of '×✕X') FORMS[`with ${times} for x`] = CLEAN.replaceAll(' x ', ` ${times} `);
  for (const mark of ['•\t', '\uF0B7\t', 'o\t', '- ', '* ', '> > '])
    FORMS[`after ${JSON.stringify(mark)}`] = eachLine((line) => mark + line);

  test.each(Object.entries(FORMS))('%s', (_, text) => {
    expect(text).not.toBe(CLEAN);
    expect(meaningOf(text)).toBe(`format 1\n\n${CLEAN}`);
  });

  const windows = CLEAN.replace(' x ', '\xA0\xD7 ').replaceAll('-', '\x96');
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${CLEAN}`)],
    ['UTF-16 with CRLF', Buffer.from(`\uFEFF${CLEAN.replaceAll('\n', '\r\n\r\n')}`, 'utf16le')],
    [
      'Windows-1252 with CR and no last line end',
      Buffer.from(windows.trim().replaceAll('\n', '\r'), 'latin1'),
    ],
  ])('saved as %s', (_, bytes) => {
    const file = textOfBook(bytes);
    expect('text' in file && meaningOf(file.text)).toBe(`format 1\n\n${CLEAN}`);
  });
});

test('a lesson in a list keeps the marks in its own text', () => {
  const text = '• lesson 1. First\n• say “Bid” – 2) offer';
  expect(isLesson(text)).toBe(true);
  expect(meaningOf(text)).toContain('lesson 1. First\nsay “Bid” – 2) offer');
});

test.each([
  ['buy 100 @ 1,500', 11, 'ambiguous. Write 1500 or 1.500.'],
  ['buy 100 @ 11,03', 11, 'Write a price with a point'],
  ['buy 1.500 @ 11', 5, 'ambiguous'],
  ['buy 1 500 @ 11', 7, 'A number has no space in it.'],
  ['wait 1,500ms', 6, 'ambiguous'],
  ['start 13:00 pm', 7, 'not a time of day'],
  ['A) buy 100 @ 11', 1, 'ends with a colon'],
  ['https://example.com/#/open/v1.x.AA.00', 1, 'This is a link.'],
  ['Rules: 2021-10', 1, 'with no colon'],
  ['12.\tbuy 100 @ 11 hiden', 18, 'did you mean hidden?'],
])('%j is not guessed at', (text, column, cause) => {
  expect(readBook(text).problems).toMatchObject([{ column, message: expect.stringContaining(cause) }]);
});

test('a field of the ticket is as forgiving', () => {
  for (const text of ['1,500', ' 1\u00A0500\t', '1’500 Shares', '１５００'])
    expect(readSize(text)).toEqual({ value: 1500 });
  for (const text of ['$1500.5', '@ 1,500.50', 'at $ 1500.50\u200B'])
    expect(readTypedPrice(text)).toEqual({ value: price('1500.50') });
  expect(readTypedPrice('$1,500')).toEqual({ error: expect.stringContaining('ambiguous') });
});

test.each([
  ['PK\x03\x04\0\0word/document.xml', "word processor's document"],
  ['PK\x03\x04\0\0xl/workbook.xml', 'workbook'],
  ['\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0', 'Word document'],
  ['{\\rtf1\\ansi buy 100 @ 11}', 'RTF'],
  ['%PDF-1.7', 'PDF'],
  ['<!DOCTYPE html>', 'web page'],
  ['\x1F\x8B\x08\0', 'gzip'],
])('%j, brought by mistake, is named', (start, kind) => {
  expect(textOfBook(Buffer.from(start, 'latin1'))).toEqual({ fault: expect.stringContaining(kind) });
});
