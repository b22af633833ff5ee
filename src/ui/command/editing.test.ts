import { describe, expect, it } from 'vitest';
import { History, insertWord, spanOf } from './editing.ts';

describe('spanOf', () => {
  it('finds a fault on a later line', () => {
    const text = 'wait 1s\n\nbuy 100 @ 10 hiden';
    const { from, to } = spanOf(text, { line: 3, column: 14, length: 5, message: '' });
    expect(text.slice(from, to)).toBe('hiden');
  });
});

describe('insertWord', () => {
  it('leaves one space after the word, at the end or in the middle', () => {
    expect(insertWord('bu', { from: 0, to: 2 }, 'buy')).toEqual({ text: 'buy ', cursor: 4 });
    expect(insertWord('se 100', { from: 0, to: 2 }, 'sell')).toEqual({ text: 'sell 100', cursor: 5 });
  });
});

describe('History', () => {
  it('walks back without repeats, and forward to what was being typed', () => {
    const history = new History();
    for (const line of ['one', 'two', 'two']) history.add(line);
    const moves = [
      history.move(-1, 'thr'),
      history.move(-1, 'two'),
      history.move(-1, 'one'),
      history.move(1, 'one'),
      history.move(1, 'two'),
      history.move(1, 'thr'),
    ];
    expect(moves).toEqual(['two', 'one', null, 'two', 'thr', null]);
  });
});
