import type { IocGenerated, IocReturned, Trade } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import { opposite } from '../../engine/side.ts';
import type { Scene, SceneOrder } from '../scene.ts';
import { agree, count, sentences, SIDE_WORDS } from '../words.ts';
import { orderIn, said, venueName, type Said, type Teller } from './telling.ts';

function routingNote(
  { order: name, size, iso, rule }: IocGenerated,
  quoted: number,
  scene: Scene,
): string | null {
  const { offBook } = orderIn(scene, name);
  if (iso) return 'It is marked ISO, as the better quotes are being taken at the same time.';
  if (size > quoted)
    return `That is more than the ${count(quoted)} quoted, in case hidden shares stand behind them.`;
  if (rule === 'OLD-6' && size === quoted) return 'Under these rules it is no larger than the quote.';
  return offBook > 0 ? `The other ${count(offBook)} ${agree(offBook, 'stay')} off the book.` : null;
}

export function tellRoutedIoc(lead: IocGenerated, venue: string, scene: Scene): Said {
  const { order: name, size, price } = lead;
  const contra = opposite(orderIn(scene, name).spec.side);
  const quoted = scene.quote(venue)?.[contra]?.size ?? size;
  return said(
    `${name} routes to ${venueName(venue)}`,
    sentences(
      `${name} reaches ${venueName(venue)}'s ${SIDE_WORDS[contra].quote}, so an IOC for ${count(size)} at ${formatPrice(price)} goes there.`,
      routingNote(lead, quoted, scene),
    ),
  );
}

export const tellRoutedTrade: Teller<Trade> = ({ taker, takerSide, maker, size, price }, scene) => {
  const contra = opposite(takerSide);
  const quoted = scene.before.quote(maker)?.[contra]?.size ?? size;
  const gone = size >= quoted && `That ${SIDE_WORDS[contra].quote} is now gone.`;
  return said(
    `${taker} trades on ${venueName(maker)}`,
    sentences(
      `${taker}'s routed IOC ${SIDE_WORDS[takerSide].trades} ${count(size)} at ${formatPrice(price)} on ${venueName(maker)}.`,
      size > quoted ? `It found ${count(size - quoted)} hidden behind the ${count(quoted)} quoted.` : gone,
    ),
  );
};

export function whyRoutedIocMissed({ order, venue, filled }: IocReturned, scene: Scene): string | null {
  const { quote } = SIDE_WORDS[opposite(orderIn(scene, order).spec.side)];
  return venue !== null && filled === 0 ? `The ${quote} was no longer there when it arrived.` : null;
}

/** ROUTE-5, ROUTE-6 */
export function tellReaction({ name, spec }: SceneOrder, drawn: boolean): Said {
  const { quote } = SIDE_WORDS[opposite(spec.side)];
  return said(
    `${name} reacts to the away ${quote}`,
    sentences(
      `An away ${quote} is within ${name}'s reach. Being reactive, ${name} leaves the book whole to go after it.`,
      drawn && 'Chance picks it before the others that woke.',
    ),
  );
}
