import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '=1\n+2'])('%j stays text in a spreadsheet', (cell) => {
  expect(toCsv([[cell]])).toBe(`\uFEFF"'${cell}"\r\n`);
});

test('numbers stay numbers, and commas are quoted', () => {
  expect(toCsv([[-5, 'a, b', null]])).toBe('\uFEFF-5,"a, b",\r\n');
});
