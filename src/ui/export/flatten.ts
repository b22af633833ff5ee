import { printable } from './markup.ts';

/** The inherited properties that the ladder's style sheets set, with the values that SVG starts from. */
const INHERITED: Readonly<Record<string, string>> = {
  fill: '',
  'fill-opacity': '1',
  stroke: 'none',
  'stroke-width': '1',
  'stroke-opacity': '1',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'font-size': '',
  'font-weight': '400',
  'letter-spacing': 'normal',
  'text-anchor': 'start',
};

const FOR_THE_PAGE = /^(class|style|role|tabindex|aria-.*|data-.*)$/;

/** As SVG 1.1 spells it, which every viewer reads. */
function portable(property: string, value: string): string {
  if (property === 'font-weight') return Number(value) >= 600 ? '700' : '400';
  return value.replace(/^url\(".*(#.*)"\)$/, 'url($1)').replace(/(?<=\d)px/g, '');
}

function copyOf(source: Element, inherited: Readonly<Record<string, string>>): Element[] {
  const style = getComputedStyle(source);
  if (style.display === 'none' || source.matches('.row-half, .hint')) return [];
  const copy = document.createElementNS(source.namespaceURI, source.localName);
  for (const { name, value } of source.attributes)
    if (!FOR_THE_PAGE.test(name) && !(name in INHERITED)) copy.setAttribute(name, value);

  const own: Record<string, string> = {};
  for (const property of Object.keys(INHERITED)) {
    own[property] = portable(property, style.getPropertyValue(property));
    if (own[property] !== inherited[property]) copy.setAttribute(property, own[property]);
  }
  if (style.opacity !== '1') copy.setAttribute('opacity', style.opacity);
  if (style.textDecorationLine !== 'none') copy.setAttribute('text-decoration', style.textDecorationLine);
  for (const child of source.childNodes)
    copy.append(...(child instanceof Element ? copyOf(child, own) : [printable(child.textContent ?? '')]));

  if (source.localName !== 'text' || own.stroke === 'none') return [copy];
  // Not every viewer knows `paint-order`, so a halo is a copy of the text, under it.
  const letters = copy.cloneNode(true) as Element;
  letters.setAttribute('stroke', 'none');
  copy.setAttribute('aria-hidden', 'true');
  return own['stroke-width'] === '0' ? [letters] : [copy, letters];
}

/** An SVG element on the page as markup that needs no style sheet. */
export function flatten(svg: Element): string {
  return copyOf(svg, INHERITED)
    .map((copy) => new XMLSerializer().serializeToString(copy))
    .join('');
}
