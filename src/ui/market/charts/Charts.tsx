import { memo, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { MINUTE, SECOND } from '../../../engine/clock.ts';
import type { Picture, Span } from '../../../timeline/charts/chart.ts';
import { useSession } from '../../session/context.tsx';
import { DepthChart } from './DepthChart.tsx';
import { HistoryChart } from './HistoryChart.tsx';
import { layDepth } from './layout/depth.ts';
import { layHistory } from './layout/history.ts';
import { Legend } from './Legend.tsx';
import { TapeTable } from './TapeTable.tsx';
import { useChart } from './useChart.ts';
import { useRoom } from './useRoom.ts';
import './charts.css';

const PICTURES: Readonly<Record<Picture, { readonly label: string; readonly empty: string }>> = {
  prices: { label: 'Prices', empty: 'No quote or trade yet.' },
  heat: { label: 'Heat map', empty: 'No quote or resting order yet.' },
  depth: { label: 'Depth', empty: 'No order to be seen on this book.' },
  tape: { label: 'Tape', empty: 'No trade yet.' },
};

const SPANS: Readonly<Record<string, Span | null>> = {
  Auto: null,
  '1 s': { axis: 'clock', length: SECOND },
  '10 s': { axis: 'clock', length: 10 * SECOND },
  '1 min': { axis: 'clock', length: MINUTE },
  '10 min': { axis: 'clock', length: 10 * MINUTE },
  'Whole run': { axis: 'clock', length: Infinity },
  '50 beats': { axis: 'beats', length: 50 },
  '500 beats': { axis: 'beats', length: 500 },
};

/** The four pictures of the market up to the playhead. It fills its parent; `actions` join its top row. */
export const Charts = memo(function Charts({ actions }: { readonly actions?: ReactNode }): ReactElement {
  const [picture, setPicture] = useState<Picture>('prices');
  const [span, setSpan] = useState('Auto');
  const isPublic = useSession((session) => session.view === 'public');
  const seek = useSession((session) => session.seek);
  const chart = useChart(picture, SPANS[span] ?? null);
  const stage = useRef<HTMLDivElement>(null);
  const room = useRoom(stage);
  const history = chart && 'frame' in chart ? chart : null;
  const layout = useMemo(() => history && room && layHistory(history, room), [history, room]);
  const depth = useMemo(
    () => (chart?.picture === 'depth' && room ? layDepth(chart, room) : null),
    [chart, room],
  );

  function draw(): ReactNode {
    if (!chart || !room) return null;
    if (history && layout) return <HistoryChart history={history} layout={layout} room={room} onGo={seek} />;
    if (depth) return <DepthChart layout={depth} room={room} onGo={seek} />;
    if (chart.picture === 'tape' && chart.prints.length > 0)
      return <TapeTable prints={chart.prints} isPublic={isPublic} onGo={seek} />;
    return <p className="chart-empty">{PICTURES[picture].empty}</p>;
  }

  return (
    <Tabs className="charts" selectedKey={picture} onSelectionChange={(key) => setPicture(key as Picture)}>
      <div className="charts-head">
        <TabList className="charts-tabs" aria-label="Charts">
          {Object.entries(PICTURES).map(([id, { label }]) => (
            <Tab key={id} id={id} className="charts-tab">
              {label}
            </Tab>
          ))}
        </TabList>
        <Legend picture={picture} isPublic={isPublic} hottest={layout?.hottest} />
        {(picture === 'prices' || picture === 'heat') && (
          <select
            className="input"
            aria-label="Chart span"
            title="How far back the chart looks"
            value={span}
            onChange={(event) => setSpan(event.target.value)}
          >
            {Object.keys(SPANS).map((label) => (
              <option key={label}>{label}</option>
            ))}
          </select>
        )}
        {actions}
      </div>
      <div className="charts-stage" ref={stage}>
        <TabPanel key={picture} id={picture} className="charts-panel">
          {draw()}
        </TabPanel>
      </div>
    </Tabs>
  );
});
