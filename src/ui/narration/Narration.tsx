import { Fragment, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { isUsers } from '../../engine/ownership.ts';
import type { Entry, Snapshot } from '../../timeline/snapshot.ts';
import { Panel } from '../controls/Panel.tsx';
import { useSession } from '../session/context.tsx';
import type { Session } from '../session/types.ts';
import { Announcer } from './Announcer.tsx';
import { Citation } from './Citation.tsx';
import './narration.css';
import type { Move } from './moves.ts';
import { NextMove } from './NextMove.tsx';
import { foldRun } from './rows.ts';
import { Sentence, WholeNames } from './Sentence.tsx';

/** In characters. A longer caption is set smaller. */
const LONG_SENTENCE = 170;

/** Speech is slower than playback, so it gets headlines until the playback stops. */
function announcementOf(entry: Entry | undefined, view: Session['view'], playing: boolean): string {
  if (view === 'public') return entry?.publicSentence ?? '';
  return (playing ? entry?.headline : entry?.sentence) ?? '';
}

/** Picks the beat's colour, to match its motion on the ladder. */
function toneOf({ kind, rule }: Entry): string {
  if (kind.startsWith('ioc-') || (kind === 'trade' && rule.startsWith('DISC'))) return 'ioc';
  return rule === 'DISC-5' && (kind === 'lifted' || kind === 'posted') ? 're-entry' : kind;
}

function Beat({ entry, current }: { readonly entry: Entry; readonly current: boolean }): ReactElement {
  const seek = useSession((session) => session.seek);
  const pause = useSession((session) => session.pause);
  const secrets = useSession((session) => session.view === 'exchange');
  const sentence = secrets ? entry.sentence : entry.publicSentence;
  return (
    <li
      className="beat"
      aria-current={current ? 'step' : undefined}
      data-own={secrets && entry.orders.some(isUsers)}
      data-long={(sentence?.length ?? 0) > LONG_SENTENCE}
      data-tone={secrets ? toneOf(entry) : undefined}
      onClick={({ target }) => {
        const onControl = target instanceof Element && target.closest('button, [role=dialog]');
        // Whoever opens a rule or a term needs the beat to stay.
        if (onControl) pause();
        else if (!current && getSelection()?.isCollapsed) seek(entry.beat);
      }}
    >
      {!current && (
        <button
          type="button"
          className="beat-number"
          tabIndex={-1}
          aria-label={secrets ? `Go to beat ${entry.beat}` : 'Go to this beat'}
          onClick={() => seek(entry.beat)}
        >
          {/* A gap in the numbers would betray a hidden beat. */}
          {secrets ? entry.beat : '•'}
        </button>
      )}
      {current && secrets && <h3>{entry.headline}</h3>}
      <p>
        {current ? (
          <Sentence text={sentence ?? 'The market sees nothing of this beat.'} />
        ) : (
          <WholeNames text={sentence ?? ''} />
        )}{' '}
        {secrets && <Citation of={entry} brief={!current} />}
      </p>
    </li>
  );
}

interface NarrationProps {
  readonly snapshot: Snapshot;
  readonly suggestion?: Move | null;
  readonly marked?: number;
  readonly market?: {
    /** Too fast to speak, or to offer a move. */
    readonly atSpeed: boolean;
    /** Whether the entries are only those of the user's orders. */
    readonly ownOnly: boolean;
    readonly note: string | null;
    readonly actions: ReactNode;
  };
}

export function Narration({ snapshot, suggestion, marked, market }: NarrationProps): ReactElement {
  const view = useSession((session) => session.view);
  const playing = useSession((session) => session.playing);
  const log = useRef<HTMLDivElement>(null);
  const { position, length, run } = snapshot;
  const { entries, fold } = foldRun(snapshot);
  const first = entries[0]?.beat ?? 1;
  const told = entries.filter(
    (entry) => view === 'exchange' || entry.publicSentence !== null || entry.beat === position,
  );

  // The current beat stays in sight from its first line, however the panel is resized.
  const latest = told.at(-1)?.sentence;
  useLayoutEffect(() => {
    const box = log.current;
    if (!box) return;
    const follow = (): void =>
      box.scrollTo({ top: box.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? box.scrollHeight });
    follow();
    const observer = new ResizeObserver(follow);
    observer.observe(box);
    return () => observer.disconnect();
  }, [run, position, view, latest]);

  return (
    <Panel
      title="What is happening"
      className={market?.ownOnly ? 'narration narration-own' : 'narration'}
      actions={market?.actions}
    >
      {/* The list is redrawn at every beat, so the announcer speaks for it. */}
      <div ref={log} className="narration-log" role="log" aria-live="off" aria-label="Narration" tabIndex={0}>
        <ol>
          {!fold && first > 1 && (
            <li className="narration-fold">Go back on the timeline for earlier beats</li>
          )}
          {told.map((entry) => (
            <Fragment key={entry.beat}>
              {fold?.to === entry.beat - 1 && (
                <li className="narration-fold">
                  {view === 'exchange' ? `Beats ${fold.from} to ${fold.to}` : 'Some beats'} are folded away
                </li>
              )}
              <Beat entry={entry} current={entry.beat === position} />
            </Fragment>
          ))}
        </ol>
        {position === 0 && (
          <p className="narration-empty">
            {length === 0 ? 'The book is empty.' : 'Nothing has happened yet.'} Each step will be told here,
            with its rule.
          </p>
        )}
      </div>
      {market?.note && <p className="narration-note">{market.note}</p>}
      {!market?.atSpeed && <NextMove snapshot={snapshot} suggestion={suggestion} marked={marked} />}
      <Announcer text={market?.atSpeed ? '' : announcementOf(entries.at(-1), view, playing)} />
    </Panel>
  );
}
