import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { DEFAULT_SETTINGS } from '../../engine/commands.ts';
import { EDITION_NAMES } from '../../explain/describe.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { Popover } from '../controls/Popover.tsx';
import { Ladder } from '../ladder/Ladder.tsx';
import { NbboHeader } from '../ladder/NbboHeader.tsx';
import { useSession } from '../session/context.tsx';
import { pickPrice } from '../ticket/draft.ts';
import { OrderCard } from './OrderCard.tsx';
import type { Player } from './player.ts';

interface Props {
  readonly player: Player;
  readonly snapshot: Snapshot;
}

/** Whether the beat in view is one to speak of: the step's own, or the last one, which a remark may be about. */
export function isTelling({ step, index, lesson, setUp }: Player, { position, entries }: Snapshot): boolean {
  const remark = step.kind === 'say' && step.lines === '' && lesson.steps[index - 1]?.market === step.market;
  // News of other orders would draw the eye from those pointed at.
  const elsewhere =
    step.points.length > 0 && !entries.at(-1)?.orders.some((name) => step.points.includes(name));
  return (remark && !elsewhere) || (setUp !== null && position > setUp.beats);
}

/** The ladder under its NBBO, pointing at the orders that the step speaks of. */
export function LessonBook({ player, snapshot }: Props): ReactElement {
  const { move, beatMs, view, setView } = useSession((session) => session);
  const [opened, setOpened] = useState<{ name: string; anchor: Element; run: number } | null>(null);
  const { step, attempt } = player;
  const { book, settings } = snapshot;
  const telling = isTelling(player, snapshot);
  // The steps of one market are one run to the ladder, so that its rows stay still between them.
  const cue = useMemo(
    () => ({ ...snapshot, run: step.market, ...(!telling && { beat: null, before: snapshot.book }) }),
    [snapshot, step.market, telling],
  );
  const order =
    opened?.run === snapshot.run && Object.hasOwn(book.orders, opened.name) && book.orders[opened.name];
  if (opened && !order) setOpened(null);
  const close = (): void => setOpened(null);
  // On a phone the ticket is far below the book that it has just changed.
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    if (attempt.acted && attempt.phase === 'trying') panel.current?.scrollIntoView({ block: 'nearest' });
  }, [attempt]);
  const secret = view === 'exchange';
  return (
    <section className="panel lesson-book" aria-label="Order book" ref={panel}>
      <div className="lesson-book-head">
        <NbboHeader book={book} />
        {settings.edition !== DEFAULT_SETTINGS.edition && (
          <b className="lesson-edition">{EDITION_NAMES[settings.edition]} rules</b>
        )}
        <Button
          variant={secret ? undefined : 'primary'}
          aria-pressed={!secret}
          title="Only what the market can see"
          onClick={() => setView(secret ? 'public' : 'exchange')}
        >
          Public view
        </Button>
      </div>
      <div className="lesson-ladder">
        <Ladder
          {...{ move, beatMs, view }}
          snapshot={cue}
          selected={opened?.name ?? null}
          pointAt={player.ended ? [] : step.points}
          onSelect={close}
          onOpenOrder={(name, anchor) => secret && setOpened({ name, anchor, run: snapshot.run })}
          onPickPrice={step.kind === 'challenge' && attempt.phase === 'trying' ? pickPrice : undefined}
        />
      </div>
      {opened && order && (
        <Popover key={order.name} anchor={opened.anchor} label={`Order ${order.name}`} onClose={close}>
          <OrderCard player={player} order={order} onDone={close} />
        </Popover>
      )}
    </section>
  );
}
