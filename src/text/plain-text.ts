// Undoes what word processors, mail and chat do to text. Every word stays in its column, so errors point at the right place.

// Soft hyphens and marks of no width. Joiners and direction marks stay after emoji and the scripts that need them.
const UNSEEN =
  /[\x1F\xAD\u200B\u2060\uFEFF]|(?<![\u0590-\u1FFF\u2600-\uFEFE])[\u200C-\u200F\u202A-\u202E\u2066-\u2069]/g; // eslint-disable-line no-control-regex

/** Drops what cannot be seen. Each word is padded to its old length. */
function closedUp(text: string): string {
  if (text.search(UNSEEN) < 0) return text;
  return text.replace(/[\S\uFEFF]+/g, (word) => word.replace(UNSEEN, '').padEnd(word.length));
}

/** With plain spaces and dashes, one `×`, and ASCII for the full-width forms that East Asian keyboards give. */
export function plainText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return closedUp(text)
    .replace(/[^\S ]/g, ' ')
    .replace(/[\x1E\u2010-\u2015\u2043\u2212\uFE58\uFE63]/g, '-') // eslint-disable-line no-control-regex
    .replace(/[✕✖⨯]/g, '×')
    .replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

// Word's own bullets are in the private range. A letter counts only before a tab, since `A) buy` may mean the name A.
const LIST_MARK =
  /^(?:\s*(?:[>•‣⁃·■-◿➢➤\uF020-\uF0FF]|(?:[-*+–—]|\(?\d{1,4}[.)])(?=\s|$)|(?:o|\(?[a-z]{1,4}[.)])(?=\t))){1,8}/;
const FENCE = /^\s*```\w*\s*$/;
const IN_QUOTES = /^(\s*)["“„](.*)["”“][,;\s]*$/;

/** Blanks what only wraps a line: a bullet, a list's number, mail's `>`, a code fence, a spreadsheet's quotation marks. */
export function unwrapped(line: string): string {
  if (/^[a-z][ -~]*$/i.test(line)) return line;
  if (FENCE.test(line)) return '';
  return closedUp(line)
    .replace(LIST_MARK, (mark) => ' '.repeat(mark.length))
    .replace(IN_QUOTES, '$1 $2');
}
