import { useState, type ReactElement } from 'react';
import { quizHash, type Quiz } from '../../practice/link.ts';
import { TOPICS, titleOf } from '../../practice/topics.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { reachOf } from '../share/address.ts';
import { CopyField } from '../share/CopyField.tsx';
import '../share/share.css';

export function ShareQuiz({ quiz }: { readonly quiz: Quiz }): ReactElement {
  const [open, setOpen] = useState(false);
  const topics = quiz.topics.length === TOPICS.length ? 'every topic' : quiz.topics.map(titleOf).join('; ');
  return (
    <>
      <Button onClick={() => setOpen(true)}>Share quiz</Button>
      {open && (
        <Dialog title="Give a class this quiz" onClose={() => setOpen(false)}>
          <p>
            Everyone who opens this link gets the same questions in the same order. It holds none of your
            answers.
          </p>
          <CopyField
            label="Quiz link"
            action="Copy link"
            value={location.href.replace(/[?#].*/s, '') + quizHash(quiz)}
          >
            {null}
          </CopyField>
          {reachOf(location) && <p>This Glassbook runs on your own computer, so the link opens only here.</p>}
          <p>
            Without the link, open Practice in any copy of this release and choose quiz number{' '}
            <b>{quiz.seed}</b>, <b>{quiz.length ?? 'endless'}</b> questions and <b>{topics}</b>.
          </p>
        </Dialog>
      )}
    </>
  );
}
