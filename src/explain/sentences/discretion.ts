import type { IocGenerated, IocReturned, RangeMoved } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import { beyond } from '../../engine/side.ts';
import { describePeg } from '../describe.ts';
import type { Scene, SceneOrder } from '../scene.ts';
import { agree, count, distinct, list, ordinal, sentences, shares, SIDE_WORDS } from '../words.ts';
import { tellRoutedIoc, whyRoutedIocMissed } from './routing.ts';
import { iocName, orderIn, said, type Teller } from './telling.ts';

/** `S's 200 shares lie inside A's range` */
function sighting({ targets, price }: IocGenerated, order: SceneOrder, scene: Scene): string {
  const names = distinct(targets.map((target) => target.order));
  const { side } = order.spec;
  const inRange = targets.some((target) => order.ranked === null || beyond(side, target.price, order.ranked));
  const where = inRange ? `inside ${order.name}'s range` : `within ${order.name}'s reach`;
  const [first] = targets;
  if (!first || names.length > 1) return `${list(names)} rest ${where}`;
  const size = scene.order(first.order)?.onBook ?? first.size;
  const at = first.price === price ? '' : ` at ${formatPrice(first.price)}`;
  return `${first.order}'s ${shares(size)}${at} ${agree(size, 'lie')} ${where}`;
}

function whatStays({ name, spec, onBook, offBook, ranked }: SceneOrder, scene: Scene): string | null {
  if (offBook > 0) return `The other ${count(offBook)} ${agree(offBook, 'wait')} off the book.`;
  if (onBook === 0 || ranked === null) return null;
  const place = scene.ahead(spec.side, ranked, name).parts + 1;
  return `The other ${count(onBook)} ${agree(onBook, 'stay')} ${ordinal(place)} in line at ${formatPrice(ranked)}.`;
}

/** How it was decided in what order several IOCs go. */
function turnNote({ together, place, rule }: IocGenerated): string {
  const by = rule.startsWith('OLD') ? 'chance' : 'price, then time,';
  return `Of ${count(together)} IOCs generated together, ${by} puts it ${ordinal(place)}.`;
}

export const tellIocGenerated: Teller<IocGenerated> = (lead, scene) => {
  if (lead.venue !== null) return tellRoutedIoc(lead, lead.venue, scene);
  const { order: name, size, together } = lead;
  const order = orderIn(scene, name);
  const headline = `${name} generates a Discretionary IOC`;
  const priced = `priced at ${formatPrice(lead.price)}`;
  if (lead.rule === 'OLD-3' || lead.targets.length === 0) {
    return said(
      headline,
      `Under these rules ${name} first sends its whole size, ${count(size)}, as a Discretionary IOC ${priced}.`,
    );
  }
  const whole = order.onBook + order.offBook === 0 && order.inFlight === size;
  const sent = !whole
    ? `${count(size)} of ${name}'s shares`
    : size === 1
      ? `${name}'s one share`
      : `all ${count(size)} of ${name}'s shares`;
  const single = lead.targets.length === 1 && scene.order(lead.targets[0]?.order ?? '')?.onBook === 1;
  return said(
    headline,
    sentences(
      `${sighting(lead, order, scene)}, so ${sent} ${agree(size, 'go')} after ${single ? 'it' : 'them'}, ${priced}.`,
      together > 1
        ? turnNote(lead)
        : lead.rule === 'OLD-4'
          ? 'Under these rules the whole order goes, and gives up its place.'
          : whatStays(order, scene),
    ),
  );
};

export const tellIocReturned: Teller<IocReturned> = (lead, scene) => {
  const { order: name, venue, filled, unfilled } = lead;
  const result = filled === 0 ? 'got nothing' : `got only ${count(filled)} of ${count(filled + unfilled)}`;
  return said(
    `${name}'s IOC ${filled === 0 ? 'misses' : 'falls short'}`,
    sentences(
      `${iocName(name, venue)} ${result}, so ${shares(unfilled)} ${agree(unfilled, 'come')} back unfilled.`,
      whyRoutedIocMissed(lead, scene),
    ),
  );
};

export const tellRangeMoved: Teller<RangeMoved> = ({ order: name, from, rangeEnd, rule }, scene) => {
  const { spec, ranked } = orderIn(scene, name);
  const { discretion, side } = spec;
  const words = SIDE_WORDS[side];
  const keeps = `${name} keeps its place${ranked === null ? '' : ` at ${formatPrice(ranked)}`}.`;
  if (rangeEnd === null) {
    return said(
      `${name} has no range for now`,
      `${name}'s range closes for now, having no valid end ${words.beyond} ${name}'s own price. ${keeps}`,
    );
  }
  const pegged = discretion?.kind === 'pegged' ? discretion : null;
  const range = pegged ? `${name}'s range, ${describePeg(side, pegged.peg)},` : `${name}'s range`;
  const stop =
    rule === 'PEG-9' ? ', as far as its collar allows' : pegged?.cap === rangeEnd ? ', its cap' : '';
  const change =
    from === null
      ? `opens ${words.asFarAs} ${formatPrice(rangeEnd)}`
      : `${beyond(side, rangeEnd, from) ? 'widens' : 'narrows'} from ${formatPrice(from)} to ${formatPrice(rangeEnd)}`;
  return said(`${name}'s range ${from === null ? 'opens' : 'moves'}`, `${range} ${change}${stop}. ${keeps}`);
};
