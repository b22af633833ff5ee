import type { ReactElement } from 'react';
import type { Session } from '../session/types.ts';
import { Ladder, type LadderProps } from './Ladder.tsx';

interface Props extends Pick<LadderProps, 'pointAt' | 'onPickPrice'> {
  readonly session: Session;
}

/** A session's book as the exchange sees it, for a view with no public view and no inspector. */
export function SessionLadder({ session, ...rest }: Props): ReactElement | null {
  const { snapshot, move, beatMs, selected, select } = session;
  return (
    snapshot && (
      <Ladder {...{ snapshot, move, beatMs, selected }} {...rest} view="exchange" onSelect={select} />
    )
  );
}
