import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { hand, heldOf, hold } from '../../../worker/recordings/hand.ts';
import { Dialog } from '../../controls/Dialog.tsx';
import { useFileDrop, type Dropped } from '../../sandbox/useFileDrop.ts';
import { ChooseFiles } from '../../files/ChooseFiles.tsx';
import './files.css';
import { Progress } from './Progress.tsx';

interface WantedProps {
  readonly names: readonly string[];
  readonly giveUp: () => void;
}

function Wanted({ names, giveUp }: WantedProps): ReactElement {
  const [stranger, setStranger] = useState<string | null>(null);
  const several = names.length > 1;

  function take(files: Dropped): void {
    const given = files.map(heldOf);
    const fitting = given.filter(({ name }) =>
      names.some((each) => each.toLowerCase() === name.toLowerCase()),
    );
    setStranger(fitting.length > 0 ? null : files[0].name);
    hold(fitting);
  }

  const dragging = useFileDrop(take);
  return (
    <Dialog title="This scenario replays recorded data" onClose={giveUp}>
      <p>A scenario or link names its data but does not carry it. This one needs:</p>
      <ul className="market-wanted">
        {names.map((name) => (
          <li key={name}>
            <code>{name}</code>
          </li>
        ))}
      </ul>
      <div className="market-drop" data-dragging={dragging}>
        <b>Drop {several ? 'those files' : 'that file'} here, and the scenario goes on</b>
        <ChooseFiles primary label={several ? 'Choose the files' : 'Choose the file'} onFiles={take} />
        <p className="soft">Nothing is uploaded. Until then, your book is as it was.</p>
      </div>
      {stranger !== null && (
        <p className="market-fault" role="alert">
          That was {stranger}. If it is the same data, give it the name above.
        </p>
      )}
    </Dialog>
  );
}

/** In any view: asks for the files that a scenario names, and shows them being read. */
export function Supplying(): ReactElement | null {
  const { wanted, underway } = useStore(hand);
  if (wanted) return <Wanted {...wanted} />;
  return (
    underway && (
      <div className="panel market-toast">
        <Progress {...underway} />
      </div>
    )
  );
}
