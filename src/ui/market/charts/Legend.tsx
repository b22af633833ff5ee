import type { ReactElement } from 'react';
import { count } from '../../../explain/words.ts';
import type { Picture } from '../../../timeline/charts/chart.ts';

interface LegendProps {
  readonly picture: Picture;
  readonly isPublic: boolean;
  /** The size at which the heat is full. */
  readonly hottest: number | undefined;
}

type Entry = readonly [swatch: string, label: string];

function entriesOf({ picture, isPublic, hottest }: LegendProps): Entry[] {
  const secret = (...entries: Entry[]): Entry[] => (isPublic ? [] : entries);
  if (picture === 'tape') return [];
  if (picture === 'depth')
    return [
      ['shown', 'Shown'],
      ...secret(['hidden', 'Hidden or reserve'], ['discretionary', 'Discretionary']),
    ];
  return [
    picture === 'prices'
      ? ['trade', 'Trade']
      : ['heat', `${isPublic ? 'Shown' : 'Resting'}${hottest ? ` 0–${count(hottest)}+` : ''}`],
    ...(picture === 'prices' ? secret(['ioc', 'Discretionary IOC']) : []),
    ['order', 'Your order'],
    ...secret(['range', 'Range'], ['fill', 'Fill']),
  ];
}

export function Legend(props: LegendProps): ReactElement {
  return (
    <p className="chart-legend">
      {entriesOf(props).map(([swatch, label]) => (
        <span key={swatch} data-swatch={swatch}>
          {label}
        </span>
      ))}
    </p>
  );
}
