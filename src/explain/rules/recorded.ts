import { modelled, rule, type Family } from './summary.ts';

export const RECORDED_RULES: Family<'REC'> = {
  'REC-1': rule(
    'The record stands',
    modelled(
      'In a replay, each add, cancel and execution applies to the order that it names, and is never matched afresh. Until you send an order, the book is exactly the recorded one.',
    ),
    modelled(
      'That holds even where the record locks or crosses itself, has odd prices or sizes, or executes an order that is not first in line.',
    ),
    modelled(
      'A partial cancel keeps its place in line, and a replacement goes to the back. Recorded traders never change their minds because of your orders.',
    ),
  ),
  'REC-2': rule(
    'A recorded order meets yours',
    modelled(
      'A newly added order trades with any orders of yours that its price reaches, as an ordinary taker would, and the rest of it posts. It never takes another recorded order.',
    ),
    modelled(
      'Your own orders take recorded ones by the usual rules, Discretion and Trade Now included. REC-4 says what becomes of the shares.',
    ),
  ),
  'REC-3': rule(
    'A recorded execution stands for a taker',
    modelled(
      'When the record executes a bid, a seller of that size must have arrived. The seller first meets your orders that are better placed than that bid: by price, then shown before hidden, then by time. Minimums apply.',
    ),
    modelled(
      'The recorded bid trades with whatever the seller has left. It still loses the full recorded size, so that later rows stay true: the shares that went to you instead are removed without a trade.',
    ),
    modelled(
      'The seller never rests, so a discretionary range cannot catch it. If the record gives a better price than the bid, your order must match that price too.',
    ),
  ),
  'REC-4': rule(
    'Shares that you took stay gone',
    modelled(
      'A recorded order that has traded with yours is smaller than the record believes. A later cancel or execution takes what is left of it, and lapses if nothing is. A replacement is still added.',
    ),
    modelled('A row about an order that the record never added lapses too.'),
  ),
  'REC-5': rule(
    'Hidden and auction trades',
    modelled(
      'A record also has trades with orders that it never showed. Where it says that the hidden order was a buy, the seller first meets your buys at a strictly better price. Minimums apply, and the rest prints as recorded.',
    ),
    modelled('Where the record gives no side, the trade only goes on the tape.'),
  ),
  'REC-6': rule(
    'A displayed primary peg in a replay',
    modelled(
      'A displayed primary peg follows the away bid (PEG-2), but a recorded book comes with no away quotes. While there is no away bid, the peg follows the best recorded bid instead, so it still never holds up its own price.',
    ),
  ),
};
