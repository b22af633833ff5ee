function isStream(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Whether JSON.stringify can be left to write all of it: nothing in it is a list, which might be long or not yet made. */
function isFlat(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (isStream(value)) return Array.isArray(value) && value.length === 0;
  return Object.values(Object.getOwnPropertyDescriptors(value)).every((it) => !it.get && isFlat(it.value));
}

function* membersOf(value: object): Generator<[string, unknown]> {
  if (isStream(value)) for (const item of value) yield ['', item];
  else
    for (const key of Object.keys(value)) {
      const member: unknown = Reflect.get(value, key);
      if (member !== undefined) yield [`${JSON.stringify(key)}: `, member];
    }
}

/**
 * What `JSON.stringify(value, null, 2)` gives, a few lines at a time. Any iterable is written as an array, and a getter is
 * read only in its turn, so a long report is never held whole. The last line is returned, since a comma may follow it.
 */
function* allButLast(value: unknown, indent: string, label: string): Generator<string, string> {
  if (isFlat(value)) return indent + label + JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`);
  const [open, close] = isStream(value) ? '[]' : '{}';
  let last: string | null = null;
  for (const [key, member] of membersOf(value as object)) {
    yield last === null ? indent + label + open : `${last},`;
    last = yield* allButLast(member, `${indent}  `, key);
  }
  if (last === null) return indent + label + open + close;
  yield last;
  return indent + close;
}

export function* jsonLines(value: unknown): Generator<string, void> {
  yield yield* allButLast(value, '', '');
}
