import type { ReactElement } from 'react';
import { SAMPLES } from '../../../market/recorded/samples.ts';
import { heldSample } from '../../../worker/recordings/hand.ts';
import { pick } from './picking.ts';

export function Samples(): ReactElement {
  return (
    <fieldset className="market-group">
      <legend>
        Or try a sample. <span className="soft">We generated these: none is real market data.</span>
      </legend>
      <ul className="market-presets">
        {SAMPLES.map(({ title, description, name: { file, book } }) => (
          <li key={file}>
            <button
              type="button"
              className="market-preset"
              onClick={() => void pick((book ? [file, book] : [file]).map(heldSample))}
            >
              <span>
                <b>{title}</b> <span className="soft">{description}</span>
              </span>{' '}
              <span className="market-go">Open</span>
            </button>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
