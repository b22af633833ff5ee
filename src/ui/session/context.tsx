import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { useStore, type StoreApi } from 'zustand';
import type { Session } from './types.ts';

const SessionContext = createContext<StoreApi<Session> | null>(null);

export function SessionProvider(props: { session: StoreApi<Session>; children: ReactNode }): ReactElement {
  return <SessionContext value={props.session}>{props.children}</SessionContext>;
}

/** For handlers that read the latest state without drawing again when it changes. */
export function useSessionStore(): StoreApi<Session> {
  const session = useContext(SessionContext);
  if (!session) throw new Error('A component that uses the session must be inside a SessionProvider.');
  return session;
}

export function useSession<T>(selector: (session: Session) => T): T {
  return useStore(useSessionStore(), selector);
}
