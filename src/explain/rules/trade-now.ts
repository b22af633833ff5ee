import { filed, modelled, published, rule, type Family } from './summary.ts';

export const TRADE_NOW_RULES: Family<'MIN' | 'NOW'> = {
  'MIN-1': rule(
    'Taking with a minimum',
    filed(
      'The order takes only if it can get at least its minimum at once, from all sellers together. In "each" mode, every single fill must be that large.',
    ),
    filed('If it cannot, it posts, even if it locks a seller.'),
    modelled(
      'It also posts if it crosses one. In "each" mode it stops at the first fill that is too small and posts the same way (Nasdaq is said to move it a tick away), and the parts of an order with reserve count singly.',
    ),
  ),
  'MIN-2': rule(
    'Resting with a minimum',
    published('A resting order trades only in a single fill of at least its minimum.'),
    modelled('A taker that is too small passes over it, to the next in line.'),
  ),
  'MIN-3': rule(
    'The minimum shrinks',
    filed('Once fewer shares are left than the minimum, the minimum is whatever is left.'),
    modelled('Shares in flight do not count as left.'),
  ),
  'MIN-4': rule(
    'A displayed order with a minimum',
    published('A displayed order with a minimum is treated as IOC. Only a hidden one can rest.'),
  ),
  'NOW-1': rule(
    'Trade Now',
    filed(
      'A Trade Now order rests at a hidden price. A shown order, or a Midpoint Peg Post-Only order, posts and locks or crosses it. The resting order then takes at once, up to its ranked price.',
    ),
    filed('The resting order is the taker. Whatever is left of it keeps its place.'),
    modelled('This happens before anything re-prices. Several Trade Now orders go in their book priority.'),
    modelled(
      'The rule text gained the word "crossed" in July 2021, as a clarification. We count a cross in every edition.',
    ),
  ),
  'NOW-2': rule(
    'Trade Now waits out a minimum',
    filed(
      "If a Minimum Quantity, its own or the other side's, kept a Trade Now order from taking, it takes as soon as that is met. Any kind of order may be the one that locks it.",
    ),
    filed('This does not apply if its own minimum is in "each" mode.'),
    modelled(
      'Any other Trade Now order at a hidden price takes whenever it can. That goes beyond the filing, which is only about a minimum that sellers can meet together.',
    ),
  ),
  'NOW-3': rule(
    'Asking for Trade Now',
    filed(
      'On any protocol, it can be switched on for a whole port. It then covers every order type that supports it.',
    ),
    filed(
      'A single order can ask for it on RASH and FIX. On OUCH and FLITE, only a Non-Displayed order can.',
    ),
    modelled('Any other order that asks for it there is rejected.'),
  ),
  'NOW-4': rule(
    'No Trade Now on the post-only types',
    filed(
      'Post-Only and Midpoint Peg Post-Only orders cannot have Trade Now. They still set it off in the orders that they lock.',
    ),
    modelled("One that asks for it is rejected. A port's setting simply does not apply to them."),
  ),
};
