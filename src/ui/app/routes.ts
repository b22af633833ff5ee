import { lazy, useSyncExternalStore, type ComponentType } from 'react';

export interface Route {
  /** The first part of the address's fragment: `#/sandbox`. */
  readonly path: string;
  readonly label: string;
  readonly View: ComponentType;
}

export const ROUTES: readonly [Route, ...Route[]] = [
  {
    path: 'sandbox',
    label: 'Sandbox',
    View: lazy(async () => ({ default: (await import('../sandbox/Sandbox.tsx')).Sandbox })),
  },
  {
    path: 'compare',
    label: 'Compare',
    View: lazy(async () => ({ default: (await import('../compare/Compare.tsx')).Compare })),
  },
  {
    path: 'rules',
    label: 'Rules',
    View: lazy(async () => ({ default: (await import('../rules/Rules.tsx')).Rules })),
  },
];

/** The bare address opens the first view; an address that names no view gives null. */
export function routeOf(hash: string): Route | null {
  const path = /^#?\/?([^/?]*)/.exec(hash)?.[1]?.toLowerCase();
  return path ? (ROUTES.find((route) => route.path === path) ?? null) : ROUTES[0];
}

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function useHash(): string {
  return useSyncExternalStore(onHashChange, () => location.hash);
}
