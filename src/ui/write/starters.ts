export const BLANK_SCENARIO = 'scenario Untitled\nquote 10.98 x 11.05\n';

export const SMALL_LESSON = `lesson Reaching for a better price
about How a resting bid trades above the price that it shows.
quote 10.98 x 11.05

say A bids 11.00, with a hidden range up to 11.03.
point A
A: buy 500 @ 11.00 discretion 11.03

ask S offers 200 at 11.03. What happens?
right A buys 200 at 11.03.
  if trade A S 200 @ 11.03
  because The offer is inside A's range.
wrong Nothing: the prices do not meet.
  if no trade
  because A's range reaches further than its bid.
S: sell 200 @ 11.03

challenge Buy 100 from a seller who will come at 11.04. Show no more than 11.00.
then T: sell 100 @ 11.04
goal bought 100 at most 11.04
goal shows at most 11.00
hint Open Discretion on the ticket.
solution buy 100 @ 11.00 discretion 11.04
because Your range reaches 11.04, and A's does not.
`;
