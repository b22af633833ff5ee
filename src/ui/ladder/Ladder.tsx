import type { ReactElement } from 'react';
import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Session } from '../session/types.ts';

export interface LadderProps extends Pick<Session, 'move' | 'beatMs' | 'view' | 'selected'> {
  readonly snapshot: Pick<Snapshot, 'run' | 'position' | 'book' | 'before' | 'beat'>;
  readonly onSelect: (name: string | null) => void;
  readonly onOpenOrder?: (name: string, anchor: Element) => void;
  readonly onPickPrice?: (side: Side, price: Price) => void;
  readonly onMoveQuote?: (venue: string, side: Side, price: Price) => void;
  readonly pointAt?: readonly string[];
}

export function Ladder({ snapshot }: LadderProps): ReactElement {
  return <div className="ladder" data-position={snapshot.position} />;
}
