import { lazy, useEffect, useState, type ReactElement } from 'react';
import { hashOf } from '../../practice/link.ts';
import { Button } from '../controls/Button.tsx';
import { useKeptWay } from '../learn/useKeptWay.ts';
import { sandboxSession } from '../sandbox/session.ts';
import { BadLink } from './BadLink.tsx';
import { ShareButton } from './ShareButton.tsx';
import { refusalOf, useLink, type Opened, type Refusal } from './useLink.ts';

const LessonPlayer = lazy(async () => ({
  default: (await import('../learn/LessonPlayer.tsx')).LessonPlayer,
}));

function Refused(refusal: Refusal): ReactElement {
  return (
    <BadLink {...refusal}>
      <p className="soft">
        Your book is as it was. <a href="#/sandbox">Go to the sandbox</a>.
      </p>
    </BadLink>
  );
}

function ToSandbox({ link: { text, beat, choices } }: { readonly link: Opened }): ReactElement {
  const [scenario, setScenario] = useState(choices.length > 0 ? null : 0);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  useEffect(() => {
    if (scenario === null) return;
    let wanted = true;
    const { open } = sandboxSession.getState();
    void open(text, { at: beat ?? 'end', scenario }).then((problems) => {
      if (!wanted) return;
      if (problems.length > 0) setRefusal(refusalOf(text, problems));
      // In the link's place, or Back would land on the link and come straight here again.
      else location.replace('#/sandbox');
    });
    return () => void (wanted = false);
  }, [text, beat, scenario]);

  if (refusal) return <Refused {...refusal} />;
  if (scenario !== null) return <p className="on-demand">Opening…</p>;
  return (
    <section className="panel link-card">
      <h2>Choose one of {choices.length} scenarios</h2>
      {choices.map((title, index) => (
        <Button key={index} className="link-choice" onClick={() => setScenario(index)}>
          {title}
        </Button>
      ))}
    </section>
  );
}

function OpenedLesson({ link: { text, beat, title } }: { readonly link: Opened }): ReactElement {
  const [id] = useState(() => `link-${hashOf(`${beat ?? 0} ${text}`)}`);
  const kept = useKeptWay(id, beat ?? 0);
  const [step, setStep] = useState(kept.initialStep);
  useEffect(() => {
    document.title = `${title ?? 'A lesson'} · Glassbook`;
  }, [title]);
  return (
    <LessonPlayer
      text={text}
      {...kept}
      onStep={setStep}
      tools={<ShareButton source={async () => ({ text, beat: step })} />}
    />
  );
}

/** Where a link leads. A lesson plays here, and a scenario goes on to the sandbox. */
export function Open(): ReactElement {
  const { code, link } = useLink();
  if ('message' in link) return <Refused {...link} />;
  if (link.kind === 'scenario') return <ToSandbox key={code} link={link} />;
  return <OpenedLesson key={code} link={link} />;
}
