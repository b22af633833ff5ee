import { useEffect, useState } from 'react';
import { advance, finish, interrupted, leave, placeIn, type Way } from './progress.ts';

interface KeptWay {
  readonly initialStep: number;
  readonly earlier: Way;
  readonly onWay: (way: Way) => void;
  readonly onDone: () => void;
}

function wayInto(id: string, linkedStep?: number): Way {
  const place = placeIn(id);
  const afresh = linkedStep !== undefined && (place.done || place.step < linkedStep);
  return interrupted(id) ?? (afresh ? { step: linkedStep, answers: [], solved: [] } : place);
}

/** What a lesson's player needs to go on from where it was left. A link's lesson, once done, opens at its own step. */
export function useKeptWay(id: string, linkedStep?: number): KeptWay {
  const [earlier] = useState(() => wayInto(id, linkedStep));
  useEffect(() => leave, []);
  return { initialStep: earlier.step, earlier, onWay: (way) => advance(id, way), onDone: () => finish(id) };
}
