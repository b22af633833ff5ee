interface Size {
  readonly width: number;
  readonly height: number;
}

interface Corner {
  readonly left: number;
  readonly top: number;
}

const GAP = 8;

/** Centres a box under its anchor, or over it where only that fits, and keeps it on screen. */
export function placeBeside(anchor: Corner & Size, box: Size, screen: Size): Corner {
  const within = (value: number, room: number): number => Math.max(GAP, Math.min(value, room - GAP));
  const below = anchor.top + anchor.height + GAP;
  const above = anchor.top - GAP - box.height;
  const flip = below + box.height + GAP > screen.height && above >= GAP;
  return {
    left: within(anchor.left + (anchor.width - box.width) / 2, screen.width - box.width),
    top: within(flip ? above : below, screen.height - box.height),
  };
}
