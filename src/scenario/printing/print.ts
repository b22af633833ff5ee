import { formatDuration, formatTime } from '../../engine/clock.ts';
import {
  DEFAULT_SETTINGS,
  type AwayQuote,
  type DiscretionSpec,
  type OrderSpec,
  type PegSpec,
  type Settings,
} from '../../engine/commands.ts';
import { formatPrice, type TypedPrice } from '../../engine/price.ts';
import type { Instruction } from '../../market/instructions.ts';
import { printFeedStart } from './print-feed.ts';
import { printTeaching } from './print-teaching.ts';
import type { Expectation, Scenario, StatementBody } from '../statements.ts';
import { DEFAULT_QUOTE_SIZE, DEFAULT_VENUE, FORMAT } from '../vocabulary.ts';

function words(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** Never with an exponent, which the language does not read. */
function printSize(size: number): string {
  const text = String(size);
  return text.includes('e')
    ? size.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 })
    : text;
}

function priceOrDash(price: TypedPrice | null | undefined): string {
  return price === null || price === undefined ? '-' : formatPrice(price);
}

function printPeg({ to, offset }: PegSpec): string {
  return words('peg', to, offset && `${offset.direction} ${formatPrice(offset.amount)}`);
}

function printDiscretion(range: DiscretionSpec): string {
  if (range.kind === 'fixed') return `discretion ${formatPrice(range.end)}`;
  return words('discretion', printPeg(range.peg), range.cap !== undefined && `cap ${formatPrice(range.cap)}`);
}

/** With no `NAME:` if the name is empty. */
export function printOrder(spec: OrderSpec): string {
  const via = spec.port?.name ?? spec.protocol;
  return words(
    spec.name !== '' && `${spec.name}:`,
    spec.side,
    printSize(spec.size),
    spec.limit !== undefined && `@ ${formatPrice(spec.limit)}`,
    spec.type === 'non-displayed' ? 'hidden' : spec.type !== 'price-to-comply' && spec.type,
    spec.peg && printPeg(spec.peg),
    spec.discretion && printDiscretion(spec.discretion),
    spec.minimum && words('min', printSize(spec.minimum.size), spec.minimum.each && 'each'),
    spec.tradeNow && 'trade-now',
    spec.ioc && 'ioc',
    spec.iso && 'iso',
    spec.route && `route ${spec.route}`,
    spec.show !== undefined && `show ${printSize(spec.show)}`,
    via && `via ${via}`,
  );
}

function printQuote({ venue, buy, sell }: AwayQuote): string {
  const sizes = (word: 'size' | 'hidden', usual: number): string | false => {
    const [bid, offer] = [buy?.[word] ?? usual, sell?.[word] ?? usual];
    return (bid !== usual || offer !== usual) && `${word} ${bid} x ${offer}`;
  };
  return words(
    'quote',
    venue !== DEFAULT_VENUE && venue,
    `${priceOrDash(buy?.price)} x ${priceOrDash(sell?.price)}`,
    sizes('size', DEFAULT_QUOTE_SIZE),
    sizes('hidden', 0),
  );
}

export function printCommand(command: Instruction): string {
  switch (command.kind) {
    case 'order':
      return printOrder(command.spec);
    case 'quote':
      return printQuote(command.quote);
    case 'cancel':
    case 'trade-now':
      return `${command.kind} ${command.order}`;
    case 'modify':
      return words(
        `modify ${command.order}`,
        command.size !== undefined && `size ${printSize(command.size)}`,
        command.price !== undefined && `price ${formatPrice(command.price)}`,
      );
    case 'wait':
      return `wait ${formatDuration(command.duration)}`;
    case 'market':
    case 'replay':
      return printFeedStart(command);
    case 'advance':
      return `advance ${command.count}`;
    case 'set':
      return `${command.setting} ${formatDuration(command.duration)}`;
  }
}

/** All that follows `expect`. */
export function printExpectation(it: Expectation): string {
  const shares = 'size' in it && `${printSize(it.size)} @ ${formatPrice(it.price)}`;
  switch (it.kind) {
    case 'trade':
      return words('trade', it.buyer, it.seller, shares, it.taker && `taker ${it.taker}`);
    case 'ioc':
      return words('ioc', it.order, shares, it.venue && `to ${it.venue}`, it.iso && 'iso');
    case 'none':
      return `no ${it.of}`;
    case 'resting':
      return words(
        `${it.order} resting ${shares}`,
        it.shown !== undefined && (it.shown === null ? 'hidden' : `shown ${formatPrice(it.shown)}`),
        it.rangeEnd !== undefined &&
          (it.rangeEnd === null ? 'no range' : `range ${formatPrice(it.rangeEnd)}`),
      );
    case 'status':
      return words(it.order, it.status, it.reason);
    case 'queue':
      return words('queue', it.side, formatPrice(it.price), it.orders.join(' '));
    case 'nbbo':
      return `nbbo ${priceOrDash(it.buy)} x ${priceOrDash(it.sell)}`;
  }
}

function printComment(text: string): string {
  return words('#', text.replace(/[\r\n\u2028\u2029]+/g, ' '));
}

function printBody(statement: StatementBody): string {
  switch (statement.kind) {
    case 'command':
      return printCommand(statement.command);
    case 'port':
      return words('port', statement.name, statement.protocol, statement.tradeNow && 'trade-now');
    case 'expect':
      return `expect ${printExpectation(statement.expectation)}`;
    case 'comment':
      return printComment(statement.text);
  }
}

export function printStatement(statement: StatementBody & { readonly comment?: string }): string {
  return words(printBody(statement), statement.comment !== undefined && printComment(statement.comment));
}

function printSettings({ edition, venue, start, seed }: Settings): string[] {
  return [
    edition !== DEFAULT_SETTINGS.edition && `rules ${edition}`,
    venue !== DEFAULT_SETTINGS.venue && `venue ${venue}`,
    start !== DEFAULT_SETTINGS.start && `start ${formatTime(start).replace(/\.000$/, '')}`,
    seed !== DEFAULT_SETTINGS.seed && `seed ${seed}`,
  ].filter((line) => line !== false);
}

/** Each line ends with a newline. */
export function printStatements(statements: readonly StatementBody[]): string {
  return statements.map((statement) => `${printStatement(statement)}\n`).join('');
}

/** A market's statements with the lesson's own lines among them, where they were read. */
function printTaught({ statements, teaching = [] }: Scenario): string[] {
  const printers = { expectation: printExpectation, statement: printBody };
  return [
    ...statements.map((it) => ({ line: it.line, text: printStatement(it) })),
    ...teaching.map((it) => ({
      line: it.line,
      text: words(printTeaching(it, printers), it.comment !== undefined && printComment(it.comment)),
    })),
  ]
    .sort((a, b) => a.line - b.line)
    .map(({ text }) => text);
}

function printLines(scenario: Scenario, follows: boolean, inLesson = false): string {
  const { title, preamble = [], settings, statements, startsLesson } = scenario;
  const headed = title !== null || follows || preamble.length > 0;
  const keyword = inLesson && startsLesson ? 'lesson' : 'scenario';
  return [
    ...preamble.map(printComment),
    ...(headed ? [words(keyword, title?.replace(/\s+/g, ' '))] : []),
    ...printSettings(settings),
    ...(inLesson ? printTaught(scenario) : statements.map(printStatement)),
  ]
    .map((line) => `${line}\n`)
    .join('');
}

/** Each line ends with a newline. Settings at their defaults are left out, and so are a lesson's own lines. */
export function printScenario(scenario: Scenario): string {
  return printLines(scenario, false);
}

/** A whole `.book` file. */
export function printBook(scenarios: readonly Scenario[]): string {
  const inLesson = scenarios[0]?.startsLesson === true;
  return [
    `format ${FORMAT}\n`,
    ...scenarios.map((scenario) => printLines(scenario, scenarios.length > 1, inLesson)),
  ].join('\n');
}
