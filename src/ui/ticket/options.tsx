import type { ReactElement } from 'react';
import type { PegKind } from '../../engine/commands.ts';
import { pegReference, PROTOCOL_NAMES, TYPE_NAMES } from '../../explain/describe.ts';
import { Choices } from './Choices.tsx';
import { edit, NEW_PORT, PLAIN_PEG, type Draft, type PegDraft } from './draft.ts';
import type { Forbids } from './forbidden.ts';
import { FIELD_LABELS, portOf, rangeEndText, type Field, type Surroundings } from './order.ts';
import { Switch } from './Switch.tsx';
import { TextField } from './TextField.tsx';
import { PEG_LABELS, TYPE_HINTS } from './words.ts';

// What each section of the ticket opens to.

export interface OptionsProps {
  readonly draft: Draft;
  readonly around: Surroundings;
  readonly forbids: Forbids;
  /** The label and validity of a text field. */
  readonly field: (field: Field) => { label: string; invalid: boolean };
}

/** An offset chosen for one kind of peg does not bar the way to another. */
function repegged(peg: PegDraft | null, to: PegKind): PegDraft {
  return peg?.to === to ? peg : { ...PLAIN_PEG, ...peg, to, offset: 'none' };
}

export function TypeOptions({ draft, forbids }: OptionsProps): ReactElement {
  return (
    <div className="ticket-types">
      <Choices
        label="Order type"
        value={draft.type}
        labels={TYPE_NAMES}
        change={(type) => ({ type })}
        forbids={forbids}
      />
      <p className="ticket-hint">{TYPE_HINTS[draft.type]}</p>
    </div>
  );
}

interface OffsetProps extends OptionsProps {
  readonly of: 'offset' | 'rangeOffset';
  readonly peg: PegDraft;
  readonly change: (peg: PegDraft) => Partial<Draft>;
}

function Offset({ of, peg, change, forbids }: OffsetProps): ReactElement {
  return (
    <Choices
      label={`${FIELD_LABELS[of]} direction`}
      value={peg.offset}
      labels={{ none: 'No offset', passive: 'Passive', aggressive: 'Aggressive' }}
      change={(offset) => change({ ...peg, offset })}
      forbids={forbids}
    />
  );
}

function Amount({ of, peg, change, field }: OffsetProps): ReactElement | null {
  if (peg.offset === 'none') return null;
  return (
    <TextField {...field(of)} value={peg.amount} onChange={(amount) => edit(change({ ...peg, amount }))} />
  );
}

export function PegOptions(props: OptionsProps): ReactElement {
  const { peg, side } = props.draft;
  const offset: OffsetProps | null = peg && {
    ...props,
    of: 'offset',
    peg,
    change: (next) => ({ peg: next }),
  };
  return (
    <>
      <Choices<PegKind | 'off'>
        label="Peg the price"
        value={peg?.to ?? 'off'}
        labels={{ off: 'Off', ...PEG_LABELS }}
        change={(to) => ({ peg: to === 'off' ? null : repegged(peg, to) })}
        forbids={props.forbids}
      />
      {offset && <Offset {...offset} />}
      {offset && <Amount {...offset} />}
      <p className="ticket-hint">
        {peg
          ? `Follows the ${pegReference(side, peg.to)}. A limit caps it.`
          : 'A pegged price follows the NBBO.'}
      </p>
    </>
  );
}

export function DiscretionOptions(props: OptionsProps): ReactElement {
  const { draft, around, forbids, field } = props;
  const offset: OffsetProps = {
    ...props,
    of: 'rangeOffset',
    peg: draft.rangePeg,
    change: (rangePeg) => ({ rangePeg }),
  };
  return (
    <>
      <Choices
        label="Discretionary range"
        value={draft.discretion}
        labels={{ off: 'Off', fixed: 'Fixed', pegged: 'Pegged' }}
        change={(discretion) => ({ discretion })}
        forbids={forbids}
      />
      {draft.discretion === 'off' && (
        <p className="ticket-hint">A hidden range beyond its price, in which it takes what it finds.</p>
      )}
      {draft.discretion === 'fixed' && (
        <TextField
          {...field('rangeEnd')}
          value={rangeEndText(draft, around)}
          onChange={(rangeEnd) => edit({ rangeEnd })}
        />
      )}
      {draft.discretion === 'pegged' && (
        <>
          <Choices
            label="Peg the range end"
            value={draft.rangePeg.to}
            labels={PEG_LABELS}
            change={(to) => ({ rangePeg: repegged(draft.rangePeg, to) })}
            forbids={forbids}
          />
          <Offset {...offset} />
          <Amount {...offset} />
          <TextField
            {...field('cap')}
            value={draft.cap}
            placeholder="none"
            onChange={(cap) => edit({ cap })}
          />
        </>
      )}
    </>
  );
}

function PortChoice({ draft, around, forbids }: OptionsProps): ReactElement {
  const chosen = draft.port === NEW_PORT ? NEW_PORT : (portOf(draft, around)?.name ?? '');
  const options = around.ports.map(({ name, protocol, tradeNow }) => ({
    name,
    label: `${name}: ${PROTOCOL_NAMES[protocol]}${tradeNow ? ', Trade Now' : ''}`,
    reason: name === chosen ? null : forbids({ port: name }),
  }));
  return (
    <>
      <label className="field">
        Port
        <select value={chosen} onChange={({ target }) => edit({ port: target.value })}>
          <option value="">None</option>
          {options.map(({ name, label, reason }) => (
            <option key={name} value={name} disabled={reason !== null}>
              {label}
            </option>
          ))}
          <option value={NEW_PORT}>New, with Trade Now on</option>
        </select>
      </label>
      {options.map(
        ({ name, reason }) =>
          reason && (
            <p key={name} className="ticket-reason">
              {name}: {reason}
            </p>
          ),
      )}
    </>
  );
}

export function MoreOptions(props: OptionsProps): ReactElement {
  const { draft, around, forbids, field } = props;
  return (
    <>
      <Switch label="Immediate or Cancel (IOC)" attribute="ioc" draft={draft} forbids={forbids} />
      <Switch label="Intermarket Sweep (ISO)" attribute="iso" draft={draft} forbids={forbids} />
      <h3>Minimum Quantity</h3>
      <Choices
        label="Minimum Quantity"
        value={draft.minimum}
        labels={{ off: 'Off', together: 'Together', each: 'From each' }}
        change={(minimum) => ({ minimum })}
        forbids={forbids}
      />
      {draft.minimum !== 'off' && (
        <TextField
          {...field('minimumSize')}
          inputMode="numeric"
          value={draft.minimumSize}
          onChange={(minimumSize) => edit({ minimumSize })}
        />
      )}
      <h3>Protocol</h3>
      <Choices
        label="Protocol"
        value={portOf(draft, around)?.protocol ?? draft.protocol}
        labels={PROTOCOL_NAMES}
        change={(protocol) => ({ protocol, port: draft.port === NEW_PORT ? NEW_PORT : '' })}
        forbids={forbids}
      />
      <PortChoice {...props} />
    </>
  );
}
