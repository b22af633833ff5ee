let frame: HTMLIFrameElement | undefined;

/** Opens the browser's print dialog for a page of ours. The frame stays, as some browsers print only later. */
export function printPage(html: string): void {
  frame?.remove();
  const own = (frame = document.createElement('iframe'));
  own.title = 'Handout';
  own.inert = true;
  own.className = 'visually-hidden';
  own.style.top = '0';
  own.srcdoc = html;
  own.addEventListener('load', () => own.contentWindow?.print(), { once: true });
  document.body.append(own);
}
