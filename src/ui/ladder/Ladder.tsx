import { lazy, useCallback, useRef, useState, type ReactElement, type RefObject } from 'react';
import type { Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import type { Session } from '../session/types.ts';
import './ladder.css';
import './chips.css';
import './explanation.css';
import './market.css';
import type { OpenLevel, Piece } from './layout/pieces.ts';
import type { Cue } from './layout/stage.ts';
import { Picture } from './Picture.tsx';
import { useProgress } from './useProgress.ts';
import { useScrolling } from './useScrolling.ts';
import { useSize, type Size } from './useSize.ts';
import { useStage } from './useStage.ts';

const BookTable = lazy(async () => ({ default: (await import('./BookTable.tsx')).BookTable }));

export interface LadderProps extends Pick<Session, 'move' | 'beatMs' | 'view' | 'selected'> {
  readonly snapshot: Cue['snapshot'];
  readonly onSelect: (name: string | null) => void;
  readonly onOpenOrder?: (name: string, anchor: Element) => void;
  readonly onPickPrice?: (side: Side, price: Price) => void;
  readonly onMoveQuote?: (venue: string, side: Side, price: Price) => void;
  /** Orders or venues to draw the eye to. */
  readonly pointAt?: readonly string[];
  readonly rows?: Cue['rows'];
}

function SizedLadder(
  props: LadderProps & Size & { readonly element: RefObject<HTMLElement | null> },
): ReactElement {
  const { snapshot, move, view, selected, width, height, pointAt = [], rows, onSelect, onPickPrice } = props;
  const [opened, setOpened] = useState<(OpenLevel & { readonly run: number }) | null>(null);
  const open = opened?.run === snapshot.run ? opened : null;
  const [stage, scroll] = useStage({ snapshot, move, view, selected, pointAt, open, width, height, rows });
  const progress = useProgress(stage.play, props.beatMs);
  useScrolling(props.element, stage.geometry, scroll);

  const press = ({ look, name, side, price }: Piece, element: Element): void => {
    if (look === 'crowd') {
      const isOpen = open?.price === price && (price === null || open.side === side);
      setOpened(isOpen ? null : { side, price, run: snapshot.run });
      return;
    }
    onSelect(name);
    if (look !== 'ghost' && look !== 'ioc-ghost') props.onOpenOrder?.(name, element);
  };
  const pick = useCallback(
    (side: Side, price: Price) => {
      onSelect(null);
      onPickPrice?.(side, price);
    },
    [onSelect, onPickPrice],
  );
  return (
    <Picture
      {...{ stage, progress }}
      onPress={press}
      onPick={pick}
      pickable={onPickPrice !== undefined}
      onScroll={scroll}
      onMoveQuote={props.onMoveQuote}
    />
  );
}

/** The book as a picture, or as a table. It fills its parent, and is driven by its props alone. */
export function Ladder(props: LadderProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const [table, setTable] = useState(false);
  const openOrder = (name: string, anchor: Element): void => {
    props.onSelect(name);
    props.onOpenOrder?.(name, anchor);
  };
  return (
    <div className="ladder" ref={element}>
      {table ? (
        <OnDemand>
          <BookTable book={props.snapshot.book} view={props.view} onOrder={openOrder} />
        </OnDemand>
      ) : (
        <Boundary name="The ladder" retryOn={props.snapshot.run}>
          {size && <SizedLadder {...props} {...size} element={element} />}
        </Boundary>
      )}
      <Button
        className="ladder-switch"
        title={table ? 'See the book as a ladder' : 'Read the book as a table'}
        onClick={() => setTable(!table)}
      >
        {table ? 'Ladder' : 'Table'}
      </Button>
    </div>
  );
}
