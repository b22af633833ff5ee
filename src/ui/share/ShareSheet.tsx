import { useEffect, useEffectEvent, useMemo, useState, type ReactElement } from 'react';
import { count } from '../../explain/words.ts';
import { withFormatLine } from '../../scenario/format.ts';
import { MAX_PASTED_LINK } from '../../text/limits.ts';
import { writeLink, type Shared } from '../../scenario/link.ts';
import { messageOf } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { fileNameFor, saveFile } from '../files/files.ts';
import { addressOf, iframeCode, reachOf } from './address.ts';
import { contentsOf } from './contents.ts';
import { CopyField } from './CopyField.tsx';
import './share.css';
import type { ShareProps } from './ShareButton.tsx';

const WAYS = [
  { value: 'link', label: 'Link' },
  { value: 'embed', label: 'Embed' },
  { value: 'export', label: 'Export' },
] as const;
type Way = (typeof WAYS)[number]['value'];

/** Some chat tools allow no longer message. */
const CHAT_LENGTH = 2_000;
const LEAST_HEIGHT = { scenario: 360, lesson: 560 };
const FRAME_HEIGHT = { scenario: 600, lesson: 720 };
const HOW_TO_OPEN = {
  scenario: 'To open it, press Open in the sandbox.',
  lesson: 'To take it, go to Learn and press Open a lesson file.',
};

function Address({ shared, way }: { readonly shared: Shared; readonly way: Way }): ReactElement {
  const { text, beat } = shared;
  const [here, setHere] = useState(true);
  const { kind, title, problems } = useMemo(() => contentsOf(text), [text]);
  const code = useMemo(() => writeLink({ text, beat: here ? beat : 0 }), [text, beat, here]);
  const save = (variant?: 'primary'): ReactElement => (
    <Button variant={variant} onClick={() => saveFile(fileNameFor(title), withFormatLine(text))}>
      Save as .book
    </Button>
  );
  const instead = (reason: string): ReactElement => (
    <>
      <p className="share-note" role="alert">
        {reason}
      </p>
      <div className="share-actions">{save('primary')}</div>
    </>
  );

  const [problem] = problems;
  if (problem)
    return instead(`A link would not open until line ${problem.line} is mended: ${problem.message}`);
  if (kind === 'nothing') return <p>There is nothing to share yet. Place an order first.</p>;
  const address = code && addressOf(way === 'embed' ? 'embed' : 'open', code);
  if (!address || address.length > MAX_PASTED_LINK)
    return instead(
      `This ${kind} is too long for a link that pastes safely (${count(MAX_PASTED_LINK)} characters). Send it as a file. ${HOW_TO_OPEN[kind]}`,
    );

  const reach = reachOf(location);
  return (
    <>
      <p>
        {way === 'embed'
          ? `Paste this into a course page or a wiki, and the ${kind} plays there. It needs 480 by ${LEAST_HEIGHT[kind]} pixels or more.`
          : `The link holds the whole ${kind} and its edition. Nothing is uploaded.`}
      </p>
      {beat !== undefined && beat > 0 && (
        <label className="share-start">
          <input type="checkbox" checked={here} onChange={({ target }) => setHere(target.checked)} />
          Open at {kind === 'lesson' ? `step ${beat + 1}` : `beat ${count(beat)}`}, not at the start
        </label>
      )}
      <CopyField
        {...(way === 'embed'
          ? {
              label: 'Embed code',
              action: 'Copy code',
              value: iframeCode(address, `Glassbook: ${title ?? 'an order book'}`, FRAME_HEIGHT[kind]),
            }
          : { label: 'Link', action: 'Copy link', value: address })}
      >
        {save()}
        <a className="button share-link" href={address} target="_blank" rel="noopener">
          Try it in a new tab
        </a>
      </CopyField>
      {reach && (
        <p className="share-note">
          {reach} {HOW_TO_OPEN[kind]}
        </p>
      )}
      {way === 'link' && address.length > CHAT_LENGTH && (
        <p className="soft">
          It has {count(address.length)} characters. If a chat tool cuts it off, send the file.
        </p>
      )}
    </>
  );
}

export function ShareSheet({ source, exports }: ShareProps): ReactElement {
  const [shared, setShared] = useState<Shared | Error | null>(null);
  const [way, setWay] = useState<Way>('link');
  const ask = useEffectEvent(source);
  useEffect(() => void ask().then(setShared, (error: unknown) => setShared(new Error(messageOf(error)))), []);

  if (shared instanceof Error) return <p role="alert">There is nothing to share: {shared.message}</p>;
  return (
    <div className="share-sheet">
      <Segmented label="Share as" value={way} options={exports ? WAYS : WAYS.slice(0, 2)} onChange={setWay} />
      {way === 'export' ? <OnDemand>{exports}</OnDemand> : shared && <Address shared={shared} way={way} />}
    </div>
  );
}
