// The page imports this file, so it must not reach the engine.

/** The ids are in links, and their order decides the questions. */
export const TOPICS = [
  { id: 'priority', title: 'Priority', summary: 'Price, then time; limits; changing an order.' },
  {
    id: 'types',
    title: 'Hidden orders and order types',
    summary: 'Hidden, reserve, Price to Comply, Post-Only and IOC.',
  },
  { id: 'discretion', title: 'Discretion', summary: 'The range, and the size, price and turn of its IOC.' },
  { id: 'race', title: 'The race and re-entry', summary: 'When another order gets to the shares first.' },
  { id: 'routing', title: 'Routing', summary: 'Passive, reactive and direct orders with a range.' },
  { id: 'pegs', title: 'Pegs', summary: 'The three pegs, offsets, limits and the hold.' },
  {
    id: 'trade-now',
    title: 'Trade Now and minimums',
    summary: 'Locks, maker and taker, and Minimum Quantity.',
  },
] as const;

export type TopicId = (typeof TOPICS)[number]['id'];

export const TOPIC_IDS: readonly TopicId[] = TOPICS.map(({ id }) => id);

export function titleOf(topic: TopicId): string {
  return TOPICS.find(({ id }) => id === topic)!.title;
}

/** The same topics give the same quiz, in whatever order they were picked. */
export function inTopicOrder(topics: readonly string[]): TopicId[] {
  return TOPIC_IDS.filter((id) => topics.includes(id));
}
