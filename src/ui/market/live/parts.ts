// What the sandbox loads once it holds a market.
import './live.css';

export { MarketDock } from './MarketDock.tsx';
export { MarketPanel } from './MarketPanel.tsx';
export { MarketStory } from './MarketStory.tsx';
export { Pace } from './Pace.tsx';
