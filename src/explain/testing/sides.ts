import { formatPrice, price, type Price } from '../../engine/price.ts';

const PAIRS = [
  ['buy', 'sell'],
  ['buys', 'sells'],
  ['buyer', 'seller'],
  ['a bid', 'an offer'],
  ['bid', 'offer'],
  ['up to', 'down to'],
  ['above', 'below'],
  ['raises', 'lowers'],
] as const;
const SWAPS = new Map<string, string>(
  PAIRS.flatMap(([one, other]) => [
    [one, other],
    [other, one],
  ]),
);
const WORDS = new RegExp(`\\b(${[...SWAPS.keys()].join('|')})\\b`, 'g');

/** A scenario line or a sentence about prices near 11.00, with buyers and sellers exchanged. */
function mirror(text: string): string {
  return text
    .replace(/\b1[01]\.\d{2,3}\b/g, (written) => formatPrice((price('22') - price(written)) as Price))
    .replace(/([\d.]+\d|-) ([x×]) ([\d.]+\d|-)/g, '$3 $2 $1')
    .replace(
      /(buys|sells) (\d+) (from|to)/g,
      (_, verb, size, word) => `${verb} ${size} ${word === 'to' ? 'from' : 'to'}`,
    )
    .replace(WORDS, (word) => SWAPS.get(word) ?? word);
}

/** For `describe.each`: every case as written, and turned round. */
export const BOTH_SIDES = [
  { side: 'as written', turn: (text: string): string => text },
  { side: 'mirrored', turn: mirror },
];
