import { erase, namesFrom, PREFIX, stored, unreadable, type Stored } from './stored.ts';

export interface Work {
  readonly text: string;
  /** When it last changed, in milliseconds since 1970. */
  readonly changed: number;
}

export type Shelved<T> = T & { readonly id: string };

/** A tab's hold on a piece of work: which one it is, and its text as this tab last left it. */
export interface Hold {
  id: string;
  seen: string;
}

export function isWork(value: unknown): value is Work {
  const { text, changed } = (value ?? {}) as Partial<Work>;
  return typeof text === 'string' && typeof changed === 'number' && Math.abs(changed) <= 8.64e15;
}

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Texts of one kind that all tabs share, each under a name of its own. Each tab also has a copy of the one it holds. */
export class Shelf<T extends Work> {
  private readonly own: Stored<Shelved<T>>;

  constructor(
    private readonly kind: string,
    private readonly isValid: (value: unknown) => value is T,
  ) {
    this.own = stored(
      `tab:${kind}`,
      (value): value is Shelved<T> => isValid(value) && 'id' in value && typeof value.id === 'string',
    );
  }

  /** The latest first. */
  list(): Shelved<T>[] {
    return namesFrom(`${this.kind}:`)
      .flatMap((name) => this.find(name.slice(this.kind.length + 1)) ?? [])
      .sort((one, other) => other.changed - one.changed);
  }

  find(id: string): Shelved<T> | null {
    const work = this.entry(id).read();
    return work && { ...work, id };
  }

  /** Holds the work that has this very text, or else a new one. */
  hold(text: string): Hold {
    return { id: this.list().find((work) => work.text === text)?.id ?? newId(), seen: text };
  }

  /** Which piece this tab holds. */
  heldId(): string | undefined {
    return this.own.read()?.id;
  }

  /** What this tab had before a reload. A new tab takes up the latest. */
  resume(): Shelved<T> | null {
    // All are read even so, to find any that cannot be.
    const [latest = null] = this.list();
    const own = this.own.read();
    if (own) this.secure();
    const work = this.own.read() ?? latest;
    if (work && !own) this.own.write(work);
    return work;
  }

  /** Returns whether it was kept. If the work was changed elsewhere meanwhile, both versions are. */
  keep(hold: Hold, work: T): boolean {
    const { text } = this.find(hold.id) ?? {};
    const taken =
      text === undefined ? unreadable.has(this.nameOf(hold.id)) : text !== hold.seen && text !== work.text;
    Object.assign(hold, { id: taken ? newId() : hold.id, seen: work.text });
    this.own.write({ ...work, id: hold.id });
    return this.put(hold.id, work);
  }

  put(id: string, work: T): boolean {
    return this.entry(id).write({ ...work, id: undefined });
  }

  remove(id: string): void {
    erase(this.nameOf(id));
  }

  /** From now on, this tab's version goes back on the shelf if another tab changes it, and as this one closes. */
  guard(held: () => Hold): void {
    const secure = (): void => {
      const [before, after] = [this.heldId(), this.secure()];
      if (after && held().id === before) held().id = after;
    };
    addEventListener('pagehide', secure);
    addEventListener('storage', ({ key, newValue }) => {
      if (newValue !== null && key === PREFIX + this.nameOf(held().id)) secure();
    });
  }

  /** Sees that this tab's text is on the shelf, and gives its id there. */
  private secure(): string | undefined {
    const own = this.own.read();
    if (!own || this.find(own.id)?.text === own.text) return own?.id;
    // Under another id, even if its own is free: two tabs that share one must not both take it back.
    const { id } = this.hold(own.text);
    this.own.write({ ...own, id });
    if (!this.find(id)) this.put(id, own);
    return id;
  }

  private nameOf(id: string): string {
    return `${this.kind}:${id}`;
  }

  private entry(id: string): Stored<T> {
    return stored(this.nameOf(id), this.isValid);
  }
}
