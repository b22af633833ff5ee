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

/** A file's text, whether it was saved as UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  const text = new TextDecoder('utf-8').decode(bytes);
  // A stray byte in a UTF-8 file must not garble the rest of it.
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const strays = count(/\uFFFD/g);
  if (marked || strays === 0 || strays < count(/[\x80-\uFFFC]/g)) return text;
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (control) => WINDOWS_80_TO_9F.charAt(control.charCodeAt(0) - 0x80));
}
