/** What XML forbids, lone surrogates included, with the other control characters and those that turn text around. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF\u202A-\u202E\u2066-\u2069]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => (/\s/.test(mark) ? ' ' : '\uFFFD'));
}

/** Text for an element or a quoted attribute, in SVG or HTML. */
export function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
