// Windows-1252 is Latin-1 but for these, which some versions of Node decode as control characters.
const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte order mark, Latin text gives itself away by a zero in every other byte.
  const sample = bytes.subarray(0, 512);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  const [even, odd] = [mostlyZero(0), mostlyZero(1)];
  return even === odd ? null : odd ? 'utf-16le' : 'utf-16be';
}

/** Takes a file's bytes in order, and then none to say that they have ended. */
export type Decoder = (bytes?: Uint8Array) => string;

function decoderOf(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  return (bytes) => (bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode());
}

/** For a file that begins with `head`: UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. */
export function decoderFor(head: Uint8Array): Decoder {
  const order = utf16Order(head);
  if (order) return decoderOf(order);
  const text = new TextDecoder('utf-8').decode(head);
  // A stray byte in a UTF-8 file must not garble the rest of it.
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  const marked = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  const strays = count(/\uFFFD/g);
  if (marked || strays === 0 || strays < count(/[\x80-\uFFFC]/g)) return decoderOf('utf-8');
  const decode = decoderOf('windows-1252');
  return (bytes) =>
    decode(bytes).replace(/[\x80-\x9F]/g, (control) => WINDOWS_80_TO_9F.charAt(control.charCodeAt(0) - 0x80));
}

export function decodeText(bytes: Uint8Array): string {
  const decode = decoderFor(bytes);
  return decode(bytes) + decode();
}
