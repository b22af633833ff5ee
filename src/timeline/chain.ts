/** A list, newest first, that grows without copying, so that every version of it can be kept. */
export type Chain<T> = { readonly item: T; readonly earlier: Chain<T> } | null;

/** The latest items, oldest first. */
export function latest<T>(chain: Chain<T>, limit = Infinity): T[] {
  const items: T[] = [];
  for (let link = chain; link && items.length < limit; link = link.earlier) items.push(link.item);
  return items.reverse();
}
