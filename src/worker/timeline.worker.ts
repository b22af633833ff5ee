import { expose } from 'comlink';
import { Stockroom } from './recordings/stockroom.ts';
import { HostedTimeline } from './recovery/hosted-timeline.ts';
import { giveSigns } from './recovery/signs.ts';

expose({ HostedTimeline, stockroom: new Stockroom() });
giveSigns();
