import { expose } from 'comlink';
import { Timeline } from '../timeline/timeline.ts';

expose(Timeline);
