import { useState, type ReactElement } from 'react';
import { COURSE } from '../../lessons/course.ts';
import { Button } from '../controls/Button.tsx';
import { drafts, type Draft } from '../storage/drafts.ts';
import { heldDraftId } from './editor.ts';
import { titleOf } from './lines.ts';
import { BLANK_SCENARIO, SMALL_LESSON } from './starters.ts';

const WHEN = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'medium' });

interface Props {
  readonly onOpen: (text: string) => void;
}

export function Starters({ onOpen }: Props): ReactElement {
  const lessons = COURSE.flatMap((chapter) => chapter.lessons);
  const [copied, setCopied] = useState(lessons[0]);
  return (
    <ul className="write-list">
      <li>
        <button type="button" onClick={() => onOpen(SMALL_LESSON)}>
          <b>A small lesson</b>
          <small>A step, a prediction and a challenge, to change into your own.</small>
        </button>
      </li>
      <li>
        <button type="button" onClick={() => onOpen(BLANK_SCENARIO)}>
          <b>A blank scenario</b>
          <small>An away quote and an empty book.</small>
        </button>
      </li>
      <li className="write-copy">
        <label>
          <b>A lesson of the course</b>
          <select
            value={copied?.id}
            onChange={({ target }) => setCopied(lessons.find(({ id }) => id === target.value))}
          >
            {COURSE.map((chapter) => (
              <optgroup key={chapter.id} label={chapter.title}>
                {chapter.lessons.map(({ id, text }) => (
                  <option key={id} value={id}>
                    {titleOf(text)}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        <Button onClick={() => copied && onOpen(copied.text)}>Copy it</Button>
      </li>
      <li className="soft">What you were writing stays under Drafts.</li>
    </ul>
  );
}

/** A deleted draft stays listed until the list closes, so that it can be brought back. */
export function DraftList({ onOpen }: Props): ReactElement {
  const [listed] = useState(() => drafts.list());
  const [deleted, setDeleted] = useState<readonly Draft[]>([]);
  const toggle = (draft: Draft): void => {
    if (deleted.includes(draft)) drafts.put(draft.id, draft);
    else drafts.remove(draft.id);
    setDeleted(deleted.includes(draft) ? deleted.filter((each) => each !== draft) : [...deleted, draft]);
  };
  return (
    <ul className="write-list">
      {listed.length === 0 && <li>You have no drafts yet.</li>}
      {listed.map((draft) => {
        const title = titleOf(draft.text) ?? 'Untitled';
        const gone = deleted.includes(draft);
        const action = gone ? 'Restore' : 'Delete';
        return (
          <li key={draft.id}>
            <button type="button" disabled={gone} onClick={() => onOpen(draft.text)}>
              <b>{title}</b>
              <small>{gone ? 'Deleted' : `Changed ${WHEN.format(draft.changed)}`}</small>
            </button>
            {draft.id === heldDraftId() ? (
              <span className="soft">In the editor</span>
            ) : (
              <Button variant="plain" aria-label={`${action} ${title}`} onClick={() => toggle(draft)}>
                {action}
              </Button>
            )}
          </li>
        );
      })}
      <li className="soft">Drafts are kept in this browser as you type. Save one to have it as a file.</li>
    </ul>
  );
}
