import { useState, type ReactElement, type SubmitEvent } from 'react';
import { DEFAULT_SETTINGS } from '../../engine/commands.ts';
import { SIDES } from '../../engine/side.ts';
import { findFault } from '../../engine/validation.ts';
import { describeOrder, TYPE_NAMES } from '../../explain/describe.ts';
import { Button } from '../controls/Button.tsx';
import { Panel } from '../controls/Panel.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { useSession } from '../session/context.tsx';
import { BLANK, edit, pickSide, startNextOrder, useDraft } from './draft.ts';
import { DryRun } from './DryRun.tsx';
import { forbidder } from './forbidden.ts';
import { DiscretionOptions, MoreOptions, PegOptions, TypeOptions, type OptionsProps } from './options.tsx';
import { FIELD_LABELS, limitText, readOrder, surroundingsOf, type Surroundings } from './order.ts';
import { ReserveOptions, RoutingOptions } from './routing-options.tsx';
import { Section } from './Section.tsx';
import { Switch } from './Switch.tsx';
import { TextField } from './TextField.tsx';
import {
  ROUTING_LABELS,
  sendLabel,
  SIDE_LABELS,
  summariseDiscretion,
  summariseMore,
  summarisePeg,
} from './words.ts';

/** How far the ticket scrolls, in pixels, before the side has gone from sight. */
const SIDE_HEIGHT = 24;

const SIDE_OPTIONS = SIDES.map((value) => ({ value, label: SIDE_LABELS[value] }));

export function Ticket(): ReactElement {
  const draft = useDraft();
  const snapshot = useSession((session) => session.snapshot);
  const actOnLatest = useSession((session) => session.actOnLatest);
  const [opened, setOpened] = useState<string | null>(null);
  const [scrolled, setScrolled] = useState(false);
  // A suggested price holds still under the cursor, however a running market moves.
  const [held, setHeld] = useState<Surroundings['nbbo'] | null>(null);

  const edition = (snapshot?.settings ?? DEFAULT_SETTINGS).edition;
  const around = { ...surroundingsOf(snapshot), ...(held && snapshot?.feed && { nbbo: held }) };
  const { spec, lines, errors } = readOrder(draft, around);
  const [error] = [...(errors ?? [])].map(([field, message]) => `${FIELD_LABELS[field]}: ${message}`);
  const options: OptionsProps = {
    draft,
    around,
    forbids: forbidder(draft, around, edition),
    field: (field) => ({ label: FIELD_LABELS[field], invalid: errors?.has(field) ?? false }),
  };
  const section = (title: string): { title: string; open: boolean; onToggle: () => void } => ({
    title,
    open: opened === title,
    onToggle: () => setOpened(opened === title ? null : title),
  });

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!spec) return;
    const problems = await actOnLatest(
      ({ names }) =>
        readOrder({ ...draft, name: spec.name || names.next }, { ...around, ports: names.ports }).lines ??
        null,
    );
    // An order that was badly made stays to be mended, and so does one begun in the meantime.
    if (problems.length > 0 || findFault(spec, edition) || useDraft.getState() !== draft) return;
    startNextOrder();
    setOpened(null);
  }

  function reset(): void {
    edit(BLANK);
    setOpened(null);
  }

  return (
    <Panel
      title="New order"
      className="ticket"
      actions={
        <Button variant="plain" aria-label="Reset ticket" onClick={reset}>
          Reset
        </Button>
      }
    >
      <form
        onSubmit={(event) => void send(event)}
        onFocus={({ target }) => setHeld(target.inputMode === 'decimal' ? around.nbbo : null)}
        onBlur={() => setHeld(null)}
      >
        {scrolled && opened && spec && (
          <p className="ticket-order" data-side={draft.side}>
            {describeOrder(spec)}
          </p>
        )}
        <div
          className="ticket-scroll"
          onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop > SIDE_HEIGHT)}
        >
          <Segmented label="Side" value={draft.side} options={SIDE_OPTIONS} onChange={pickSide} />
          <div className="ticket-fields">
            <TextField
              {...options.field('size')}
              inputMode="numeric"
              value={draft.size}
              onChange={(size) => edit({ size })}
            />
            <TextField
              {...options.field('limit')}
              value={limitText(draft, around)}
              placeholder="none"
              onChange={(limit) => edit({ limit })}
            />
            <TextField
              {...options.field('name')}
              inputMode="text"
              value={draft.name}
              placeholder="auto"
              onChange={(name) => edit({ name })}
            />
          </div>
          <Section
            {...section('Type')}
            summary={draft.type === BLANK.type ? null : TYPE_NAMES[draft.type]}
            unused={TYPE_NAMES[BLANK.type]}
          >
            <TypeOptions {...options} />
          </Section>
          <Section {...section('Peg')} summary={draft.peg && summarisePeg(draft.side, draft.peg)}>
            <PegOptions {...options} />
          </Section>
          <Section {...section('Discretion')} summary={summariseDiscretion(draft, around)}>
            <DiscretionOptions {...options} />
          </Section>
          <Section
            {...section('Routing')}
            summary={draft.route === 'off' ? null : ROUTING_LABELS[draft.route]}
          >
            <RoutingOptions {...options} />
          </Section>
          <Section {...section('Reserve')} summary={draft.reserve ? `show ${draft.show}` : null}>
            <ReserveOptions {...options} />
          </Section>
          <Switch label="Trade Now" attribute="tradeNow" draft={draft} forbids={options.forbids} />
          <Section {...section('More')} summary={summariseMore(draft, around)} unused="IOC, minimum, port…">
            <MoreOptions {...options} />
          </Section>
        </div>
        <DryRun lines={lines ?? null} error={error} />
        <Button type="submit" variant={draft.side} className="ticket-send" disabled={!spec}>
          {spec ? sendLabel(spec) : `${SIDE_LABELS[draft.side]}…`}
        </Button>
      </form>
    </Panel>
  );
}
