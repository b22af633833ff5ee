import type { ReactElement } from 'react';
import { NOT_MODELLED } from '../../explain/not-modelled.ts';
import { StandingKey } from '../narration/StandingTag.tsx';
import { OfflineUse } from '../offline/OfflineUse.tsx';
import { IS_SINGLE_FILE } from '../offline/register.ts';

export function About(): ReactElement {
  return (
    <>
      <p>
        Glassbook is an order book that you can see through. It shows how discretionary, pegged and Trade Now
        orders behave, one step at a time, as public rule filings describe them. It covers two venues, Nasdaq
        and Nasdaq PSX: choosing one changes the names and citations, and nothing else.
      </p>
      <p>
        <b>It is a teaching model, with no tie to Nasdaq.</b> It is not the exchange’s software, and the
        exchange’s own rulebook is the authority. Everything runs in your browser, and no order goes anywhere.
      </p>
      <OfflineUse />
      <h3>Each sentence says where its rule comes from</h3>
      <div className="about-standings">
        <StandingKey standings={['filed', 'published', 'modelled']} />
      </div>
      <h3>What is not modelled</h3>
      <ul className="about-list">
        {NOT_MODELLED.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
      <h3>Licence</h3>
      <p>
        Glassbook is free under the MIT licence.{' '}
        {IS_SINGLE_FILE ? (
          'Its text, and those of the libraries and the font, are at the end of this file’s source.'
        ) : (
          <a href="./licences.txt" target="_blank" rel="noreferrer">
            Read it, and those of the libraries and the font.
          </a>
        )}
      </p>
    </>
  );
}
