// The notices are rare, so each loads when it has something to say.
import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { OnDemand } from '../controls/OnDemand.tsx';
import { useComeback } from './comeback.ts';
import { useTrouble } from './stored.ts';

const Trouble = lazy(async () => ({ default: (await import('./Trouble.tsx')).Trouble }));
const BookNews = lazy(async () => ({ default: (await import('./BookNews.tsx')).BookNews }));
const Recent = lazy(async () => ({ default: (await import('./RecentBooks.tsx')).RecentBooks }));

function quietly(notice: ReactNode): ReactElement {
  return (
    <OnDemand>
      <Suspense>{notice}</Suspense>
    </OnDemand>
  );
}

export function TroubleIfAny(): ReactElement | null {
  return useTrouble(({ any }) => any) ? quietly(<Trouble />) : null;
}

export function BookNewsIfAny(): ReactElement | null {
  const news = useComeback((state) => state.news);
  return news && quietly(<BookNews news={news} />);
}

export function RecentBooks({ onClose }: { readonly onClose: () => void }): ReactElement {
  return quietly(<Recent onClose={onClose} />);
}
