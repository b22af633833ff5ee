import type { ReactElement } from 'react';

const LINES: Readonly<Record<string, readonly (readonly [line: string, meaning: string])[]>> = {
  'The market': [
    ['quote 10.98 x 11.05', 'The away market’s bid and offer'],
    ['A: buy 500 @ 11.00', 'An order named A; or sell'],
    ['… discretion 11.03', 'Or hidden, peg midpoint, post-only, trade-now, min 200, ioc'],
    ['cancel A', 'Or modify A size 200 price 11.01'],
    ['latency 2ms', 'Flight time; wait 2ms moves the clock'],
    ['scenario TITLE', 'A fresh market; rules 2021-06 sets its edition'],
  ],
  'A step': [
    ['lesson TITLE', 'The first line; about TEXT sums it up'],
    ['say TEXT', 'Shown while the commands under it play'],
    ['point A', 'The chips that the step speaks of'],
    ['expect A filled', 'Or trade A S 200 @ 11.03, no trade, A resting 300 @ 11.00'],
  ],
  'A prediction': [
    ['ask TEXT', 'Its commands play once it is answered'],
    ['right TEXT', 'One right choice; wrong TEXT for each other'],
    ['if no trade', 'What the choice claims, as in expect'],
    ['because TEXT', 'Why it is right or wrong'],
  ],
  'A challenge': [
    ['challenge TEXT', 'Done on the ticket; yours A hands over an order'],
    ['then S: sell 100 @ 11.02', 'The market’s move after the learner’s'],
    ['goal bought 100', 'Or sold, nothing traded, keeps place, shows at most 11.00'],
    ['solution buy 100 @ 11.02', 'One way to meet the goals; hint TEXT helps'],
  ],
};

/** On a narrow screen it opens under the editor, out of sight. */
function reveal(panel: HTMLElement | null): void {
  panel?.scrollIntoView({ block: 'nearest' });
}

export function Help(): ReactElement {
  return (
    <section className="panel write-help" aria-label="Help" tabIndex={0} ref={reveal}>
      <p>
        Type a command, or click a row of the ladder. Then press <b>Step</b>, <b>Prediction</b> or{' '}
        <b>Challenge</b>, and the engine writes it. <kbd>Ctrl+Space</kbd> lists the words that fit, and{' '}
        <kbd>Ctrl+S</kbd> saves a file.
      </p>
      {Object.entries(LINES).map(([heading, rows]) => (
        <div key={heading}>
          <h2>{heading}</h2>
          <dl>
            {rows.map(([line, meaning]) => (
              <div key={line}>
                <dt>
                  <code>{line}</code>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
    </section>
  );
}
