import type { Stored } from '../storage/stored.ts';

export interface Draft {
  readonly id: string;
  readonly text: string;
  /** When it last changed, in milliseconds since 1970. */
  readonly changed: number;
}

/** This tab's hold on a draft: which one it is, and its text as this tab last left it. */
export interface Hold {
  id: string;
  seen: string;
}

export function isDraftList(value: unknown): value is readonly Draft[] {
  return (
    Array.isArray(value) &&
    value.every(
      (draft: Partial<Draft> | null) =>
        typeof draft?.id === 'string' && typeof draft.text === 'string' && typeof draft.changed === 'number',
    )
  );
}

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** The drafts in this browser, the last used first. Each call reads afresh, as another tab may have written. */
export class Drafts {
  private readonly storage: Stored<readonly Draft[]>;

  constructor(storage: Stored<readonly Draft[]>) {
    this.storage = storage;
  }

  list(): readonly Draft[] {
    return this.storage.read() ?? [];
  }

  /** Holds the draft that has this very text, or else a new one. */
  hold(text: string): Hold {
    return { id: this.list().find((draft) => draft.text === text)?.id ?? newId(), seen: text };
  }

  /** Returns whether it was kept. If the draft was changed elsewhere meanwhile, both versions are. */
  keep(hold: Hold, text: string): boolean {
    const drafts = this.list();
    const old = drafts.find(({ id }) => id === hold.id);
    const id = old && old.text !== hold.seen && old.text !== text ? newId() : hold.id;
    const draft = old?.text === text ? old : { id, text, changed: Date.now() };
    const kept = this.storage.write([draft, ...drafts.filter((other) => other.id !== id)]);
    if (kept) Object.assign(hold, { id, seen: text });
    return kept;
  }

  remove(id: string): void {
    this.storage.write(this.list().filter((draft) => draft.id !== id));
  }

  restore(draft: Draft): void {
    this.storage.write([...this.list().filter(({ id }) => id !== draft.id), draft]);
  }
}
