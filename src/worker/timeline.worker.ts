import { expose } from 'comlink';
import { Timeline } from '../timeline/timeline.ts';
import { Stockroom } from './recordings/stockroom.ts';

expose({ Timeline, stockroom: new Stockroom() });
