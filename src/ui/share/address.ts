/** This copy of Glassbook, with a link's code. */
export function addressOf(view: 'open' | 'embed', code: string): string {
  return `${location.href.replace(/[?#].*/s, '')}#/${view}/${code}`;
}

/** What follows `#/open/` or `#/embed/`. */
export function codeIn(hash: string): string {
  return hash.replace(/^#?\/?[a-z]*\/?/i, '');
}

function attribute(text: string): string {
  return text.replace(/[&"'<>]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');
}

export function iframeCode(address: string, title: string, height: number): string {
  return `<iframe src="${attribute(address)}" title="${attribute(title)}" width="100%" height="${height}" style="border: 1px solid #8888; border-radius: 8px" loading="lazy"></iframe>`;
}

/** Why others may not be able to open this copy's links, if so. */
export function reachOf({ protocol, hostname }: Pick<URL, 'protocol' | 'hostname'>): string | null {
  if (protocol === 'file:')
    return 'This Glassbook runs from a file, so the link opens only with this file, on this computer. Send others the .book file.';
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)
    ? 'This Glassbook runs on your own computer, so the link opens only here. Send others the .book file.'
    : null;
}
