import { isWork, Shelf, type Shelved, type Work } from './shelf.ts';

export type Draft = Shelved<Work>;

/** The texts of the Write view. */
export const drafts = new Shelf('draft', isWork);
