import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

interface SectionProps {
  readonly title: string;
  /** Its value in a few words; null while it is not in use. */
  readonly summary: string | null;
  readonly unused?: string;
  readonly open: boolean;
  readonly onToggle: () => void;
  readonly children: ReactNode;
}

export function Section(props: SectionProps): ReactElement {
  const { title, summary, unused = 'off', open, onToggle, children } = props;
  const ref = useRef<HTMLDivElement>(null);
  // A section grows as choices are made in it, and what appears must not hide below the fold.
  useEffect(() => {
    const section = ref.current;
    if (!open || !section) return;
    const observer = new ResizeObserver(() => section.scrollIntoView({ block: 'nearest' }));
    observer.observe(section);
    return () => observer.disconnect();
  }, [open]);
  return (
    <div ref={ref} className="ticket-section">
      <button type="button" className="ticket-row" aria-expanded={open} onClick={onToggle}>
        {title}{' '}
        <span className="ticket-summary" data-set={summary !== null}>
          {summary ?? unused}
        </span>
      </button>
      {open && <div className="ticket-options">{children}</div>}
    </div>
  );
}
