import type { Cancelled, CancelReason, Ignored, Modified, Refreshed } from '../../engine/events.ts';
import { isUsers } from '../../engine/ownership.ts';
import { formatPrice, type TypedPrice } from '../../engine/price.ts';
import { beyond, opposite } from '../../engine/side.ts';
import { speaksOuch } from '../../engine/validation.ts';
import { protocolName } from '../describe.ts';
import { SIZE_BOUNDS } from '../faults.ts';
import type { SceneOrder } from '../scene.ts';
import { agree, count, sentences, shares, SIDE_WORDS } from '../words.ts';
import { orderIn, said, type Teller } from './telling.ts';

function whyIoc({ name, spec }: SceneOrder): string {
  if (spec.ioc) return `${name} is an IOC order and cannot rest`;
  return spec.iso
    ? `${name} is an ISO, which is always IOC here`
    : `${name} is displayed and has a minimum, which makes it IOC`;
}

function whyNotHeld({ ioc, spec }: SceneOrder): string {
  if (speaksOuch(spec)) return `on ${protocolName(spec)}`;
  if (ioc) return 'as an IOC order';
  return spec.route ? 'as a routable order' : 'under these rules';
}

function pastCollar({ name, spec: { side }, price, collar }: SceneOrder): string {
  const own =
    price !== null && collar !== null && beyond(side, price, collar) ? `, ${formatPrice(price)},` : '';
  return `${name}'s price${own} is ${SIDE_WORDS[side].beyond} its collar${collar === null ? '' : ` of ${formatPrice(collar)}`}`;
}

/** Why an order is cancelled, as a clause that ", so…" can follow. */
const CANCEL_CAUSES: Readonly<Record<CancelReason, (order: SceneOrder) => string>> = {
  user: ({ name }) => `${name}'s owner cancels it`,
  ioc: whyIoc,
  invalid: ({ name, spec }) =>
    `${name} has no valid price to show ${SIDE_WORDS[spec.side].behind} the ${SIDE_WORDS[opposite(spec.side)].quote}`,
  'market-hours': () => 'Pegs end with market hours, at 16:00',
  'no-peg-price': (order) => `${order.name} has no peg price and cannot be held ${whyNotHeld(order)}`,
  'sub-dollar': ({ name }) => `${name} is Midpoint Peg Post-Only and its price would be 1.00 or less`,
  'hold-expired': ({ name }) => `${name}'s hold has run out with no peg price`,
  'midpoint-moved': ({ name, spec, price }) =>
    `The midpoint has moved ${SIDE_WORDS[spec.side].behind} ${name}'s price${price === null ? '' : ` of ${formatPrice(price)}`} and a peg on ${protocolName(spec)} cannot follow`,
  collar: pastCollar,
  runaway: ({ name }) => `${name} is caught in a chase and about to enter again for the 1,000th time`,
};

const CANCEL_HEADLINES: Partial<Record<CancelReason, (name: string) => string>> = {
  'hold-expired': (name) => `${name}'s hold runs out`,
  collar: (name) => `${name}'s collar cancels it`,
};

export const tellCancelled: Teller<Cancelled> = ({ order: name, reason, size, inFlight }, scene, events) => {
  const order = orderIn(scene, name);
  const headline =
    CANCEL_HEADLINES[reason]?.(name) ??
    `${order.filled > 0 && inFlight === 0 ? `The rest of ${name}` : name} is cancelled`;
  const cause = CANCEL_CAUSES[reason](order);
  const before = scene.before.order(name);
  if (
    before &&
    before.reason !== null &&
    before.offBook + before.inFlight >= size &&
    size > 0 &&
    before.onBook === 0
  ) {
    return said(
      headline,
      `${name} was cancelled while its IOC was in flight, so the ${shares(size)} that came back ${agree(size, 'are')} cancelled too.`,
    );
  }
  const flying = inFlight > 0 && `The ${count(inFlight)} in flight can still trade.`;
  if (size === 0) {
    return said(
      `${name}'s cancel has to wait`,
      `${cause}, but all of ${name} is in flight and can still trade. What comes back will be cancelled.`,
    );
  }
  const arrival =
    reason === 'ioc' && events.some((event) => event.kind === 'accepted' && event.order === name);
  if (arrival && order.price !== null) {
    const reach = `${SIDE_WORDS[order.spec.side].asFarAs} ${formatPrice(order.rangeEnd ?? order.price)}`;
    return said(
      headline,
      `${name} arrives to ${order.spec.side} ${count(size)} ${reach} and can take nothing. ${cause}, so it is cancelled.`,
    );
  }
  const owner = cause.includes(name) ? 'its' : `${name}'s`;
  const what = `${owner} ${order.filled > 0 ? 'remaining ' : ''}${shares(size)}`;
  if (reason === 'user' && !isUsers(name) && before?.onBook && before.ranked !== null) {
    const terms = `${SIDE_WORDS[before.spec.side].quote} for ${count(size)} at ${formatPrice(before.shown ?? before.ranked)}`;
    return said(`${name} withdraws`, sentences(`${name} withdraws its ${terms}.`, flying));
  }
  if (reason === 'user') return said(headline, sentences(`${name}'s owner cancels ${what}.`, flying));
  return said(headline, sentences(`${cause}, so ${what} ${agree(size, 'are')} cancelled.`, flying));
};

export const tellModified: Teller<Modified> = ({ order: name, size, limit, keepsPlace }, scene) => {
  if (keepsPlace) {
    const place = orderIn(scene, name).status === 'resting' ? ' A smaller size keeps its place in line.' : '';
    return said(`${name} is cut to ${count(size)}`, `${name} is cut to ${shares(size)}.${place}`);
  }
  const newLimit = limit !== null && scene.before.order(name)?.spec.limit !== limit;
  const change = newLimit
    ? `changed to ${shares(size)} with a limit of ${formatPrice(limit)}`
    : `raised to ${shares(size)}`;
  return said(
    `${name} is modified`,
    `${name} is ${change}. A ${newLimit ? 'new limit' : 'larger size'} makes it start again as a new order.`,
  );
};

export const tellRefreshed: Teller<Refreshed> = ({ order: name, size }, scene) => {
  const threshold = Math.min(100, orderIn(scene, name).spec.show ?? 100);
  return said(
    `${name} refreshes from its reserve`,
    `${name} was showing fewer than ${count(threshold)}, so it shows ${count(size)} more from its reserve. The new part has a new timestamp, and joins the back of the line.`,
  );
};

const IGNORED: Readonly<Record<Ignored['why'], (lead: Ignored, order: SceneOrder) => string>> = {
  'too-late': (_, { name, status }) =>
    `It is too late: ${name} has already been ${status === 'filled' || status === 'rejected' ? status : 'cancelled'}.`,
  'in-flight': (_, { name }) => `${name} has shares in flight, so it cannot be changed until they land.`,
  'bad-size': (_, { name }) => `${name} stays as it is: the size must be ${SIZE_BOUNDS}.`,
  'bad-price': ({ value }, { name }) =>
    `${name} stays as it is: ${value === undefined ? 'that' : formatPrice(value as TypedPrice)} is not a valid price.`,
  'no-change': (_, { name }) => `${name} already has those terms, so nothing changes.`,
  'not-locked': (_, { name }) =>
    `No shown order locks or crosses a hidden price of ${name}'s, so the instruction is ignored.`,
  'no-instruction': (_, { name }) =>
    `${name} stays as it is. Trade Now was an instruction only on OUCH and FLITE, under the June 2021 rules.`,
};

const COMMAND_NAMES: Readonly<Record<Ignored['command'], string>> = {
  cancel: 'cancel',
  modify: 'modify',
  'trade-now': 'Trade Now instruction',
};

export const tellIgnored: Teller<Ignored> = (lead, scene) =>
  said(
    `${lead.order}'s ${COMMAND_NAMES[lead.command]} changes nothing`,
    IGNORED[lead.why](lead, orderIn(scene, lead.order)),
  );
