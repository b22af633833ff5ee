import { useMemo, type ReactElement } from 'react';
import { readQuizHash } from '../../practice/link.ts';
import { useHash } from '../app/routes.ts';
import '../narration/narration.css';
import './pages.css';
import './practice.css';
import { Start } from './Start.tsx';
import { Taking } from './Taking.tsx';

export function Practice(): ReactElement {
  const hash = useHash();
  const reading = useMemo(() => readQuizHash(hash), [hash]);
  if (reading.kind === 'quiz') return <Taking key={hash} quiz={reading.quiz} />;
  return <Start problem={reading.kind === 'problem' ? reading.message : null} />;
}
