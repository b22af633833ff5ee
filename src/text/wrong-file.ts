// What people bring by mistake, known by how it begins. Scenarios and recorded data share this list.

/* eslint-disable no-control-regex */
const LOOKALIKES = {
  document: /^PK\x03\x04.*(?:word\/|opendocument\.text)/s,
  workbook: /^PK\x03\x04.*(?:xl\/|opendocument\.spreadsheet)/s,
  zip: /^PK\x03\x04/,
  oldOffice: /^\xD0\xCF\x11\xE0/,
  rtf: /^\s*\{\\rtf/,
  pdf: /^%PDF-/,
  page: /^\s*<(?:!doctype|html|\?xml)/i,
  picture: /^(?:\x89PNG|\xFF\xD8\xFF|GIF8)/,
  gzip: /^\x1F\x8B/,
  packed: /^(?:7z\xBC|BZh\d1AY|\xFD7zXZ|\x28\xB5\x2F\xFD|Rar!)/,
  pointer: /^version https:\/\/git-lfs/,
};
/* eslint-enable no-control-regex */

export type Lookalike = keyof typeof LOOKALIKES;

/** A zip archive names its first few members within this much. */
const START = 16_384;

export function lookalikeOf(content: string | Uint8Array): Lookalike | null {
  const start =
    typeof content === 'string'
      ? content.slice(0, START)
      : String.fromCharCode(...content.subarray(0, START));
  return (Object.keys(LOOKALIKES) as Lookalike[]).find((kind) => LOOKALIKES[kind].test(start)) ?? null;
}

/** What to tell someone who brought it, where `wanted` is the form to save it in. */
export function adviceOn(kind: Lookalike, wanted: 'plain text' | 'CSV'): string {
  const save = `Save it as ${wanted}.`;
  return {
    document: `This is a word processor's document. ${save}`,
    workbook: `This is a workbook. ${save}`,
    zip: 'This is a zip archive. Unpack it first.',
    oldOffice: `This is a Word document or an Excel workbook. ${save}`,
    rtf: `This is rich text (RTF). ${save}`,
    pdf: `This is a PDF. Copy its text, and save that as ${wanted}.`,
    page: 'This is a web page or XML, perhaps saved in place of the file that you meant.',
    picture: 'This is a picture, not text.',
    gzip: 'This is packed with gzip. Unpack it first.',
    packed: 'This is packed, but not with gzip. Unpack it first.',
    pointer: 'This is a Git LFS pointer to the file, not the file.',
  }[kind];
}

/** Why this cannot be the text of a scenario at all; null if it may be. */
export function textFault(text: string): string | null {
  const kind = lookalikeOf(text);
  if (kind) return adviceOn(kind, 'plain text');
  return text.includes('\0') ? 'This is not a text file. Save the scenario as plain text.' : null;
}
