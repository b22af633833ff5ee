import { expect, it } from 'vitest';
import page from '../../../docs/rules.md?raw';
import { rulesMarkdown } from './markdown.ts';

it('docs/rules.md is what `npm run docs` writes', () => {
  expect(page.replaceAll('\r\n', '\n')).toBe(rulesMarkdown().replaceAll('\r\n', '\n'));
});
