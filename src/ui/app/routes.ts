import { lazy, useSyncExternalStore, type ComponentType } from 'react';

export interface Route {
  /** The first part of the address's fragment: `#/sandbox`. */
  readonly path: string;
  /** Null for a view that only links lead to. */
  readonly label: string | null;
  readonly View: ComponentType;
}

export const ROUTES: readonly [Route, ...Route[]] = [
  {
    path: 'sandbox',
    label: 'Sandbox',
    View: lazy(async () => ({ default: (await import('../sandbox/Sandbox.tsx')).Sandbox })),
  },
  {
    path: 'market',
    label: 'Market',
    View: lazy(async () => ({ default: (await import('../market/picker/Market.tsx')).Market })),
  },
  {
    path: 'learn',
    label: 'Learn',
    View: lazy(async () => ({ default: (await import('../learn/Learn.tsx')).Learn })),
  },
  {
    path: 'practice',
    label: 'Practice',
    View: lazy(async () => ({ default: (await import('../practice/Practice.tsx')).Practice })),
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
  {
    path: 'write',
    label: 'Write',
    View: lazy(async () => ({ default: (await import('../write/Write.tsx')).Write })),
  },
  {
    path: 'open',
    label: null,
    View: lazy(async () => ({ default: (await import('../share/Open.tsx')).Open })),
  },
  {
    path: 'embed',
    label: null,
    View: lazy(async () => ({ default: (await import('../share/Embed.tsx')).Embed })),
  },
];

/** Mail programs percent-encode an address's slashes, some of them twice. */
function withSlashes(hash: string): string {
  return hash.replace(/%(?:25)*2f/gi, '/');
}

/** The bare address opens the first view; an address that names no view gives null. */
export function routeOf(hash: string): Route | null {
  const path = /^#?\/?([^/?]*)/.exec(withSlashes(hash))?.[1]?.toLowerCase();
  return path ? (ROUTES.find((route) => route.path === path) ?? null) : ROUTES[0];
}

export function titleOf(route: Route | null): string {
  const name = route ? route.label : 'No such page';
  return name ? `${name} · Glassbook` : 'Glassbook';
}

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function useHash(): string {
  return useSyncExternalStore(onHashChange, () => withSlashes(location.hash));
}
