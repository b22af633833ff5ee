import { lazy, useState, type ReactElement } from 'react';
import { BadLink } from './BadLink.tsx';
import { EmbedBar } from './EmbedBar.tsx';
import { EmbeddedScenario } from './EmbeddedScenario.tsx';
import './embed.css';
import { useLink, type Opened } from './useLink.ts';

const LessonPlayer = lazy(async () => ({
  default: (await import('../learn/LessonPlayer.tsx')).LessonPlayer,
}));

function EmbeddedLesson({ link: { text, beat } }: { readonly link: Opened }): ReactElement {
  const [step, setStep] = useState(beat);
  return (
    <div className="embed">
      <EmbedBar text={text} beat={step}>
        <span className="soft">A Glassbook lesson</span>
      </EmbedBar>
      <div className="embed-lesson">
        <LessonPlayer text={text} initialStep={beat} onStep={setStep} />
      </div>
    </div>
  );
}

/** A link's scenario or lesson, for an iframe in another page. */
export function Embed(): ReactElement {
  const { code, link } = useLink();
  if ('message' in link) return <BadLink {...link} />;
  const View = link.kind === 'lesson' ? EmbeddedLesson : EmbeddedScenario;
  return <View key={code} link={link} />;
}
