import { expect, it } from 'vitest';
import { placeBeside } from './placement.ts';

const screen = { width: 1000, height: 600 };
const box = { width: 200, height: 100 };
const at = (left: number, top: number) => placeBeside({ left, top, width: 40, height: 20 }, box, screen);

it('centres the box under its anchor', () => expect(at(480, 100)).toEqual({ left: 400, top: 128 }));
it('goes over an anchor near the bottom', () => expect(at(480, 560)).toEqual({ left: 400, top: 452 }));
it('stays on screen at either edge', () => expect([at(0, 0).left, at(960, 0).left]).toEqual([8, 792]));
