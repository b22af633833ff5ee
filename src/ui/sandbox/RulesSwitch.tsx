import { lazy, type ReactElement } from 'react';
import { EDITIONS, type Settings } from '../../engine/commands.ts';
import { EDITION_NAMES, VENUE_NAMES } from '../../explain/describe.ts';
import { PopoverButton } from '../controls/PopoverButton.tsx';

const RulesSheet = lazy(async () => ({ default: (await import('./RulesSheet.tsx')).RulesSheet }));

/** Names the venue and the edition in force, and switches them. */
export function RulesSwitch({ settings }: { readonly settings: Settings }): ReactElement {
  return (
    <PopoverButton
      className="button toolbar-edition"
      label="Edition and venue"
      title="Switch the edition or the venue"
      data-earlier={settings.edition !== EDITIONS.at(-1)}
      content={<RulesSheet settings={settings} />}
    >
      {VENUE_NAMES[settings.venue]} rules, {EDITION_NAMES[settings.edition]}
    </PopoverButton>
  );
}
