import { connectTimeline } from '../../worker/connect.ts';
import { createSession } from '../session/session.ts';

export const timeline = connectTimeline();

/** Its own session, so that writing leaves the sandbox's book alone. */
export const previewSession = createSession(timeline);
