import { expose } from 'comlink';
import { Comparison } from '../timeline/compare/comparison.ts';
import { Stockroom } from './recordings/stockroom.ts';
import { giveSigns } from './recovery/signs.ts';

expose({ comparison: new Comparison(), stockroom: new Stockroom() });
giveSigns();
