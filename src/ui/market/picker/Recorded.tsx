import { useEffect, useRef, type ReactElement } from 'react';
import { hold } from '../../../worker/recordings/hand.ts';
import { Button } from '../../controls/Button.tsx';
import type { Dropped } from '../../sandbox/useFileDrop.ts';
import { ChooseFiles } from '../../files/ChooseFiles.tsx';
import './files.css';
import { PickedData } from './PickedData.tsx';
import { usePicking, type Picked } from './picking.ts';
import { Progress } from './Progress.tsx';
import { linesOfReplay } from './replay-lines.ts';
import { Samples } from './Samples.tsx';
import { StartBar } from './StartBar.tsx';
import { useStart } from './useStart.ts';

function lackOf({ reading, venues }: Picked): string | null {
  if (/[#@]/.test(reading?.symbol ?? ''))
    return 'A scenario line cannot name a symbol that has # or @ in it.';
  return venues?.length === 0 ? 'Choose at least one venue.' : null;
}

function StartReplay({
  picked,
  waiting,
}: {
  readonly picked: Picked;
  readonly waiting: boolean;
}): ReactElement {
  const { busy, start, faultOf } = useStart();
  const { files, reading } = picked;
  const lacking = lackOf(picked);
  const lines = reading && !lacking ? linesOfReplay(reading.summary, reading.opening, picked) : [];
  return (
    <StartBar
      {...{ lines, busy, waiting }}
      fault={lacking ?? faultOf(lines)}
      hint={waiting ? 'The replay can start once the file is read.' : 'Choose a symbol.'}
      label="Start the replay"
      onStart={() => {
        hold(files);
        start(lines);
      }}
    />
  );
}

export function Recorded({ onFiles }: { readonly onFiles: (files: Dropped) => void }): ReactElement {
  const { picked, underway, fault } = usePicking();
  const heading = useRef<HTMLHeadingElement>(null);
  const idle = underway === null;
  const stage = idle ? picked?.survey : 'reading';
  const shown = useRef(idle ? stage : null);
  useEffect(() => {
    // The button that was pressed has gone with the last stage, and took the focus with it.
    if (shown.current !== stage && document.activeElement === document.body) heading.current?.focus();
    shown.current = stage;
  }, [stage]);
  return (
    <section className="panel market-half" aria-labelledby="market-recorded">
      <header>
        <h3 id="market-recorded" ref={heading} tabIndex={-1}>
          Recorded data
        </h3>
        <p className="soft">Your files are read in this browser. Nothing is uploaded.</p>
      </header>
      {fault && (
        <div className="market-fault">
          <p role="alert">
            <b>{fault.message}</b> Your book is as it was.
          </p>
          {fault.partly && <Button onClick={fault.partly}>Read it as far as it goes</Button>}
        </div>
      )}
      {picked ? (
        <>
          <div className="market-choices" tabIndex={0} role="group" aria-label="What the data holds">
            <PickedData picked={picked} />
          </div>
          {underway && <Progress {...underway} />}
          <StartReplay picked={picked} waiting={!idle || picked.counting} />
        </>
      ) : (
        <>
          <div className="market-drop">
            {underway ? (
              <Progress {...underway} />
            ) : (
              <>
                <b>Drop a file anywhere on this page</b>
                <ChooseFiles primary label="Choose files" onFiles={onFiles} />
                <p className="soft">
                  ITCH 5.0, a CSV of quotes, or LOBSTER messages with or without their book file. Plain or
                  gzipped.
                </p>
              </>
            )}
          </div>
          <Samples />
        </>
      )}
    </section>
  );
}
