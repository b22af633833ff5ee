import type { Side } from '../../../engine/side.ts';

// Lengths are in sixteenths of a rem, so the whole picture grows with the root font size.

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Geometry {
  readonly width: number;
  readonly height: number;
  /** The middle of the price axis, and half its width. */
  readonly centre: number;
  readonly axis: number;
  /** The rows lie between these two. The legend and then the tray are below. */
  readonly top: number;
  readonly bottom: number;
  readonly capacity: number;
  readonly rowHeight: number;
  readonly chipHeight: number;
  /** A running market has slim rows, so that more of it is in view. */
  readonly slim: boolean;
  readonly trayHeight: number;
}

export const STRIP_HEIGHT = 24;
export const TRAY_HEIGHT = 38;
export const MARGIN = 6;
export const GAP = 4;
const LEAST_ROW_HEIGHT = 36;
const SLIM_ROW_HEIGHT = 25;
const SLIM_TRAY_HEIGHT = 32;

export function geometryOf(width: number, height: number, widestPrice: number, slim = false): Geometry {
  const [least, trayHeight] = slim ? [SLIM_ROW_HEIGHT, SLIM_TRAY_HEIGHT] : [LEAST_ROW_HEIGHT, TRAY_HEIGHT];
  const bottom = height - STRIP_HEIGHT - trayHeight;
  const capacity = Math.max(3, Math.floor((bottom - STRIP_HEIGHT) / least));
  return {
    width,
    height,
    centre: width / 2,
    axis: Math.max(36, widestPrice / 2 + 7),
    top: STRIP_HEIGHT,
    bottom,
    capacity,
    rowHeight: (bottom - STRIP_HEIGHT) / capacity,
    chipHeight: least - GAP,
    slim,
    trayHeight,
  };
}

/** The direction on screen that leads away from the axis: buyers are on the left. */
export function outward(side: Side): 1 | -1 {
  return side === 'buy' ? -1 : 1;
}

/** The direction on screen in which a price gets more aggressive: up for a buyer. */
export function onward(side: Side): 1 | -1 {
  return outward(side);
}

/** The x that lies `distance` from the edge of the axis. */
export function xAt(geometry: Geometry, side: Side, distance: number): number {
  return geometry.centre + outward(side) * (geometry.axis + distance);
}

export function laneWidth(geometry: Geometry): number {
  return geometry.centre - geometry.axis - MARGIN;
}

export function inView(geometry: Geometry, y: number): boolean {
  return y > geometry.top && y < geometry.bottom;
}

/** The area that two boxes share. */
export function overlap(a: Box, b: Box): number {
  const along = (p: number, pSize: number, q: number, qSize: number): number =>
    Math.max(0, Math.min(p + pSize / 2, q + qSize / 2) - Math.max(p - pSize / 2, q - qSize / 2));
  return along(a.x, a.width, b.x, b.width) * along(a.y, a.height, b.y, b.height);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function mix(from: number, to: number, part: number): number {
  return from * (1 - part) + to * part;
}
