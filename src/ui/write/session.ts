import { connectTimeline } from '../../worker/connect.ts';
import { createSession } from '../session/session.ts';

/** It asks for no file, since a name may be half typed. */
export const timeline = connectTimeline({ asks: false });

/** Its own session, so that writing leaves the sandbox's book alone. */
export const previewSession = createSession(timeline);
