/** A stand-in for `localStorage` or `sessionStorage`, which holds `room.characters` at most. */
export function area(room = { characters: Infinity }): Storage & Record<string, string> {
  const items: Record<string, string> = Object.create({
    getItem: (key: string) => (Object.hasOwn(items, key) ? items[key] : null),
    removeItem: (key: string) => delete items[key],
    setItem(key: string, value: string) {
      if (Object.values({ ...items, [key]: value }).join('').length > room.characters)
        throw new DOMException('No room.', 'QuotaExceededError');
      items[key] = value;
    },
  }) as Record<string, string>;
  return items as Storage & Record<string, string>;
}
