import {
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import type { Problem } from '../../scenario/problem.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { useSession } from '../session/context.tsx';
import './command.css';
import { completionsAt, Completions, type Complete } from './Completions.tsx';
import { History, insertWord, spanOf } from './editing.ts';
import { Refusal, type Refused } from './Refusal.tsx';

interface CommandLineProps {
  readonly snapshot: Snapshot;
  /** Shown beside the box while it has no error to tell. */
  readonly children?: ReactNode;
}

/** The text again, unseen behind the box: it gives the box its height and underlines the fault. */
function Underlay({ text, problem }: { readonly text: string; readonly problem?: Problem }): ReactElement {
  const { from, to } = problem ? spanOf(text, problem) : { from: 0, to: 0 };
  return (
    <div className="command-underlay" aria-hidden="true">
      {text.slice(0, from)}
      {problem && <mark>{text.slice(from, to) || '  '}</mark>}
      {text.slice(to)}{' '}
    </div>
  );
}

export function CommandLine({ snapshot, children }: CommandLineProps): ReactElement {
  const act = useSession((session) => session.act);
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [history] = useState(() => new History());
  const [text, setText] = useState('');
  const [refused, setRefused] = useState<Refused | null>(null);
  /** How many lines have been sent and not yet answered. */
  const [waiting, setWaiting] = useState(0);
  /** The open list: where the cursor was, and the option that was arrowed to. */
  const [list, setList] = useState<{ cursor: number; active: number | null } | null>(null);
  /** The completer is loaded once the box has had the focus. */
  const [completer, setCompleter] = useState<{ complete: Complete } | null>(null);
  const options = list && completer ? completionsAt(completer.complete, text, list.cursor, snapshot) : [];
  const active = options.length > 0 ? (list?.active ?? null) : null;
  const problem = refused?.text === text ? refused.problems[0] : undefined;

  useEffect(() => {
    const onKey = (event: globalThis.KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.key !== 'k') return;
      event.preventDefault();
      box.current?.focus();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  function put(next: string, cursor = next.length): void {
    flushSync(() => {
      setText(next);
      setList(null);
    });
    box.current?.setSelectionRange(cursor, cursor);
  }

  function edit({ text: lines, problems }: Refused): void {
    setRefused({ text: lines, problems, returned: true });
    put(lines, spanOf(lines, problems[0]).to);
  }

  async function run(lines: string): Promise<void> {
    put('');
    if (lines.trim() === '') return;
    setRefused(null);
    history.add(lines);
    setWaiting((count) => count + 1);
    const [first, ...rest] = await act(lines);
    setWaiting((count) => count - 1);
    if (!first) return;
    const refusal: Refused = { text: lines, problems: [first, ...rest], returned: false };
    setRefused(refusal);
    // The next line may already be under way, and must not be typed over.
    if (box.current?.value === '') edit(refusal);
  }

  function accept(index: number): void {
    const option = options[index];
    if (!option) return;
    const next = insertWord(text, option, option.text);
    put(next.text, next.cursor);
    setList({ cursor: next.cursor, active: null });
  }

  function arrow(by: 1 | -1, { value, selectionStart }: HTMLTextAreaElement): boolean {
    if (list && options.length > 0) {
      setList({ ...list, active: ((active ?? (by === 1 ? -1 : 0)) + by + options.length) % options.length });
      return true;
    }
    if ((by === 1 ? value.slice(selectionStart) : value.slice(0, selectionStart)).includes('\n'))
      return false;
    const recalled = history.move(by, value);
    if (recalled !== null) put(recalled);
    else if (by === 1) setList({ cursor: selectionStart, active: null });
    return true;
  }

  /** Whether the key was used. */
  function press({
    key,
    shiftKey,
    altKey,
    nativeEvent,
    currentTarget,
  }: KeyboardEvent<HTMLTextAreaElement>): boolean {
    if (nativeEvent.isComposing || shiftKey || altKey) return false;
    if (key === 'ArrowUp' || key === 'ArrowDown') return arrow(key === 'ArrowUp' ? -1 : 1, currentTarget);
    if (key === 'Enter' && active === null) void run(currentTarget.value);
    else if (key === 'Enter' || (key === 'Tab' && options.length > 0)) accept(active ?? 0);
    else if (key === 'Escape' && options.length > 0) setList(null);
    else if (key === 'Escape' && problem) setRefused(null);
    else {
      if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) setList(null);
      return false;
    }
    return true;
  }

  return (
    <div className="command">
      <div className="command-entry">
        <div className="command-box">
          <div>
            <Underlay text={text} problem={problem} />
            <textarea
              ref={box}
              role="combobox"
              aria-label="Command"
              aria-autocomplete="list"
              aria-expanded={options.length > 0}
              aria-controls={options.length > 0 ? id : undefined}
              aria-activedescendant={active === null ? undefined : `${id}-${active}`}
              aria-invalid={problem !== undefined}
              aria-describedby={`${id}-note`}
              placeholder="Type a line, such as   buy 500 @ 11.00 discretion 11.03"
              rows={1}
              spellCheck={false}
              autoCapitalize="off"
              autoComplete="off"
              autoCorrect="off"
              enterKeyHint="go"
              value={text}
              onChange={({ target }) => {
                setText(target.value);
                setList(target.value.trim() ? { cursor: target.selectionStart, active: null } : null);
                if (problem && target.value === '') setRefused(null);
              }}
              onKeyDown={(event) => press(event) && event.preventDefault()}
              onPointerDown={() => setList(null)}
              onFocus={() =>
                void import('../../scenario/completion/complete.ts').then(setCompleter, () => undefined)
              }
              onBlur={() => setList(null)}
            />
          </div>
        </div>
        {waiting > 0 && <span className="command-working">Working…</span>}
        {options.length > 0 && <Completions id={id} options={options} active={active} onAccept={accept} />}
      </div>
      <div className="command-note" id={`${id}-note`}>
        {refused ? (
          <Refusal
            refused={refused}
            onEdit={
              refused.returned
                ? null
                : () => {
                    box.current?.focus();
                    edit(refused);
                  }
            }
            onDismiss={() => setRefused(null)}
          />
        ) : (
          children
        )}
      </div>
    </div>
  );
}
