import { useState, type ReactElement } from 'react';
import { counted, type Survey } from '../../../market/recorded/summary.ts';

/** A whole day's file names thousands, so the rest are found by typing. */
const SHOWN = 16;

interface SymbolsProps {
  readonly survey: Survey;
  readonly chosen: string | null;
  readonly onChoose: (symbol: string) => void;
}

export function Symbols({ survey: { symbols, format }, chosen, onChoose }: SymbolsProps): ReactElement {
  const [search, setSearch] = useState('');
  const typed = search.trim().toUpperCase();
  const closeness = (symbol: string): number => Number(symbol === typed) + Number(symbol.startsWith(typed));
  const found = symbols
    .filter(({ symbol }) => symbol.includes(typed))
    .sort((a, b) => closeness(b.symbol) - closeness(a.symbol));
  return (
    <fieldset className="market-group">
      <legend>Symbol</legend>
      <div className="market-row">
        <input
          className="input"
          type="search"
          aria-label="Find a symbol"
          placeholder="Find a symbol"
          spellCheck={false}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && found[0] && onChoose(found[0].symbol)}
        />
        <p className="soft" role="status">
          {found.length === 0
            ? 'No symbol in this file matches.'
            : `${found.length > SHOWN ? `${SHOWN} of ` : ''}${counted(found.length, 'symbol')}, with ${format === 'itch' ? 'message' : 'row'} counts`}
        </p>
      </div>
      <div className="market-chips">
        {found.slice(0, SHOWN).map(({ symbol, count }) => (
          <button
            key={symbol}
            type="button"
            aria-pressed={symbol === chosen}
            onClick={() => onChoose(symbol)}
          >
            <b>{symbol}</b> <span>{count.toLocaleString('en-US')}</span>
          </button>
        ))}
      </div>
    </fieldset>
  );
}
