import { deflateSync, Inflate } from 'fflate';
import { MAX_LINK, MAX_LINK_BYTES } from '../text/limits.ts';

// A link's code is `v1.BEAT.DATA.CHECKSUM`; see docs/sharing.md. Links that are out there must keep opening.

const LINK_FORMAT = 1;

export interface Shared {
  /** A scenario or a lesson. Its edition is one of its lines. */
  readonly text: string;
  /** A scenario's beat, or a lesson's step from 0. Without it a scenario opens at its end, a lesson at its start. */
  readonly beat?: number;
}

export interface LinkFault {
  readonly fault: 'cut-off' | 'damaged' | 'newer' | 'too-large';
  readonly message: string;
}

const CUT_OFF: LinkFault = {
  fault: 'cut-off',
  message: 'This link is cut off: its end is missing. Copy the whole link, or ask for the .book file.',
};
const DAMAGED: LinkFault = {
  fault: 'damaged',
  message: 'This link is damaged: part of it was changed or lost. Copy it again, or ask for the .book file.',
};
const TOO_LARGE: LinkFault = {
  fault: 'too-large',
  message: `This link is too large. A link may have ${MAX_LINK.toLocaleString('en-US')} characters and unpack to ${MAX_LINK_BYTES / 1024} kB. Ask for the .book file.`,
};

const WHOLE = /^(v1\.(\d{1,15}|x)\.([\w-]+))\.([\da-f]{8})$/;
/** Any start of a whole code. */
const BEGUN = /^(v(1(\.(\d+|x)(\.[\w-]+(\.[\da-f]{1,7})?)?)?)?)?$/;

/** DEFLATE grows about 1,000 times at most, so a slice this long cannot overshoot the limit by much. */
const SLICE = 256;

/** CRC-32, as in zip and PNG. */
function checksum(ascii: string): string {
  let crc = -1;
  for (const letter of ascii) {
    crc ^= letter.charCodeAt(0);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, '0');
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(data: string): Uint8Array {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
}

/** Null as soon as it passes the limit. Throws if the bytes are not deflated UTF-8. */
function unpack(packed: Uint8Array): string | null {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let [text, size] = ['', 0];
  const inflate = new Inflate((bytes, last) => {
    size += bytes.length;
    if (size <= MAX_LINK_BYTES) text += decoder.decode(bytes, { stream: !last });
  });
  for (let at = 0; at < packed.length; at += SLICE) {
    inflate.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    if (size > MAX_LINK_BYTES) return null;
  }
  return text;
}

/** Undoes what mail and chat do: percent-encoding (even twice), wrapped and quoted lines, and punctuation after. */
function tidy(code: string): string {
  const plain = code
    .replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[?&].*/s, '')
    .replace(/[^!-~]|[>=\\]/g, '');
  return plain.slice(0, [...plain].findLastIndex((letter) => /[a-z\d]/i.test(letter)) + 1);
}

/** The code that follows `#/open/` or `#/embed/`; null if the text is too large for one. */
export function writeLink({ text, beat }: Shared): string | null {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > MAX_LINK_BYTES) return null;
  const body = `v${LINK_FORMAT}.${beat ?? 'x'}.${toBase64Url(deflateSync(bytes, { level: 9 }))}`;
  const code = `${body}.${checksum(body)}`;
  return code.length > MAX_LINK ? null : code;
}

export function readLink(pasted: string): Shared | LinkFault {
  if (pasted.length > MAX_LINK) return TOO_LARGE;
  const code = tidy(pasted);
  const format = Number(/^v(\d{1,6})\./.exec(code)?.[1]);
  if (format > LINK_FORMAT) {
    const message = `This link is in format ${format}, from a newer Glassbook. This one reads format ${LINK_FORMAT}. Open it in a newer copy, or ask for the .book file.`;
    return { fault: 'newer', message };
  }
  const [, body, beat, data = '', sum] = WHOLE.exec(code) ?? [];
  if (body === undefined) return BEGUN.test(code) ? CUT_OFF : DAMAGED;
  if (checksum(body) !== sum) return DAMAGED;
  try {
    const text = unpack(fromBase64Url(data));
    if (text === null) return TOO_LARGE;
    return beat === 'x' ? { text } : { text, beat: Number(beat) };
  } catch {
    return DAMAGED;
  }
}
