import { isValidSize, MAX_SIZE, type TypedPrice } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import type { Cursor } from './cursor.ts';
import { BOUND_WORDS, FILL_WORDS, GOAL_WORDS, ROLE_WORDS, SHOWS_WORDS } from '../lesson-vocabulary.ts';
import { nameKey, type Names } from '../names.ts';
import { readExpectation } from './read-expectation.ts';
import type { Goal, TradedGoal } from '../teaching.ts';
import { EXPECT_WORDS, SIDE_WORDS, STATUS_WORDS, type Words } from '../vocabulary.ts';

function readShares(cursor: Cursor): number {
  const token = cursor.peek();
  const size = cursor.size();
  if (isValidSize(size)) return size;
  return cursor.fail(`A goal's size is a whole number from 1 to ${MAX_SIZE.toLocaleString('en-US')}.`, token);
}

function readBound(cursor: Cursor): TypedPrice {
  const price = cursor.price();
  if (typeof price === 'number' && price > 0) return price;
  return cursor.fail("A goal's price is above 0 and has at most five decimals.");
}

function readTraded(cursor: Cursor, names: Names, side: Side): Goal {
  let goal: TradedGoal = { kind: 'traded', side, size: readShares(cursor) };
  const words: Words = FILL_WORDS[side];
  const bound = side === 'buy' ? 'most' : 'least';
  while (cursor.peek()) {
    if (cursor.accept('@')) cursor.fail(`A goal gives the worst price: write "at ${bound}" in place of @.`);
    const word = cursor.choose(words, 'at, as, from or to');
    cursor.once(word);
    if (word === 'at') {
      cursor.require(bound);
      goal = { ...goal, limit: readBound(cursor) };
    } else if (word === 'as') goal = { ...goal, role: cursor.choose(ROLE_WORDS, 'maker or taker') };
    else goal = { ...goal, contra: names.party(cursor.take('an order or an away venue')) };
  }
  return goal;
}

function readRests(cursor: Cursor): Goal {
  const side = cursor.choose(SIDE_WORDS, 'buy or sell');
  const size = readShares(cursor);
  cursor.require('@', 'at');
  const price = readBound(cursor);
  const first = cursor.peek() !== undefined;
  if (first) cursor.choose({ first: '' }, 'first');
  return { kind: 'rests', side, size, price, first };
}

function readShows(cursor: Cursor): Goal {
  if (cursor.choose(SHOWS_WORDS, 'nothing, at most or at least') === 'nothing')
    return { kind: 'shows-size', size: 0 };
  const side = cursor.choose(BOUND_WORDS, 'most or least') === 'most' ? 'buy' : 'sell';
  if (side === 'buy' && cursor.peek(1)?.word === 'shares')
    return { kind: 'shows-size', size: readShares(cursor) };
  // Read as a price, a number of shares would make a goal that is always met.
  const bare = cursor.peek();
  if (side === 'buy' && bare && /^[\d,]+$/.test(bare.text))
    cursor.fail('Add "shares" for a size, as in 100 shares, or cents for a price, as in 11.00.', bare);
  return { kind: 'shows-price', side, limit: readBound(cursor) };
}

/** An order may be named `bought` or `shows`; a status after the name tells the two apart. */
function isExpectation(cursor: Cursor, names: Names): boolean {
  const word = cursor.peek()?.word ?? '';
  if (Object.hasOwn(EXPECT_WORDS, word)) return true;
  const hasStatus = Object.hasOwn(STATUS_WORDS, cursor.peek(1)?.word ?? '');
  return hasStatus || (names.orders.has(nameKey(word)) && !Object.hasOwn(GOAL_WORDS, word));
}

/** All that follows `goal`. */
export function readGoal(cursor: Cursor, names: Names): Goal {
  if (isExpectation(cursor, names)) return { kind: 'outcome', expectation: readExpectation(cursor, names) };
  const what = 'a goal, such as bought 100, shows nothing or keeps place';
  switch (cursor.choose(GOAL_WORDS, what, [...Object.keys(EXPECT_WORDS), ...names.orders.values()])) {
    case 'bought':
      return readTraded(cursor, names, 'buy');
    case 'sold':
      return readTraded(cursor, names, 'sell');
    case 'nothing':
      cursor.choose({ traded: '' }, 'traded');
      return { kind: 'nothing-traded' };
    case 'resting':
      return readRests(cursor);
    case 'shows':
      return readShows(cursor);
    case 'keeps':
      cursor.choose({ place: '' }, 'place');
      return { kind: 'keeps-place' };
  }
}
