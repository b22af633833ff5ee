interface Size {
  readonly width: number;
  readonly height: number;
}

interface Corner {
  readonly left: number;
  readonly top: number;
}

const GAP = 8;

/** Where a box goes, given its anchor. */
export type Placement = (anchor: Corner & Size, box: Size, screen: Size) => Corner;

export function keepOnScreen({ left, top }: Corner, box: Size, screen: Size): Corner {
  const within = (value: number, room: number): number => Math.max(GAP, Math.min(value, room - GAP));
  return { left: within(left, screen.width - box.width), top: within(top, screen.height - box.height) };
}

/** Centres a box under its anchor, or over it where only that fits. */
export function placeBeside(anchor: Corner & Size, box: Size, screen: Size): Corner {
  const below = anchor.top + anchor.height + GAP;
  const above = anchor.top - GAP - box.height;
  const flip = below + box.height + GAP > screen.height && above >= GAP;
  const left = anchor.left + (anchor.width - box.width) / 2;
  return keepOnScreen({ left, top: flip ? above : below }, box, screen);
}
