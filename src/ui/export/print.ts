const STYLE = /<style>(.*?)<\/style>/s;

let frame: HTMLIFrameElement | undefined;

/** Opens the browser's print dialog for a page of ours. The frame stays, as some browsers print only later. */
export function printPage(html: string): void {
  frame?.remove();
  const own = (frame = document.createElement('iframe'));
  own.title = 'Handout';
  own.inert = true;
  own.className = 'visually-hidden';
  own.style.top = '0';
  // The frame is under the app's Content-Security-Policy, which allows a constructed sheet but no style element.
  own.srcdoc = html.replace(STYLE, '');
  function print(): void {
    const page = own.contentWindow as typeof window | null;
    if (!page) return;
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(STYLE.exec(html)?.[1] ?? '');
    page.document.adoptedStyleSheets = [sheet];
    page.print();
  }
  own.addEventListener('load', print, { once: true });
  document.body.append(own);
}
