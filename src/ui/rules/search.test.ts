import { expect, it } from 'vitest';
import { RULE_IDS, type Standing } from '../../engine/rules.ts';
import { addressOf, pageAt } from './address.ts';
import { searchGlossary, searchRules } from './search.ts';

const found = (query: string, standing: Standing | null = null) =>
  searchRules(query, standing).flatMap(({ rules }) => rules);

it('lists every rule once when nothing is asked', () => {
  expect(found(' ').sort()).toEqual([...RULE_IDS].sort());
});

it.each(['PEG-1', 'peg 1', ' peg1 ', 'PEG–1'])('%j finds that rule alone', (query) => {
  expect(found(query)).toEqual(['PEG-1']);
});

it('finds by words, citation and filing, for either venue', () => {
  expect(found('reserve refresh')).toEqual(['RES-2']);
  expect(found('PSX Rule 3301B(e)')).toEqual(['MIN-1', 'MIN-2', 'MIN-3', 'MIN-4']);
  expect(found('4757')).toEqual(['MATCH-1']);
  expect(found('SR-Phlx-2024-22')).toEqual(['NOW-2', 'NOW-4', 'TYPE-5', 'TYPE-6', 'OLD-1', 'OLD-2']);
  expect(found('SR-NASDAQ-2021-075')).toEqual(found('sr-phlx-2021-67'));
  expect(found('constructor (')).toEqual([]);
});

it('keeps to the clauses of one standing', () => {
  expect(found('4703(e)', 'published')).toEqual(['MIN-2', 'MIN-4']);
  expect(found('DISC-5', 'modelled')).toEqual([]);
});

it('searches the glossary', () => {
  expect(searchGlossary('sweep').map(({ term }) => term)).toEqual(['ISO']);
});

it('reads an address in any case, and knows one that names nothing', () => {
  for (const page of [...RULE_IDS, '', 'glossary'] as const) expect(pageAt(addressOf(page))).toBe(page);
  expect(pageAt('#/Rules/disc-5/?x')).toBe('DISC-5');
  expect(pageAt('#/rules/DISC-99')).toBeNull();
});
