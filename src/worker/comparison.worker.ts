import { expose } from 'comlink';
import { Comparison } from '../timeline/compare/comparison.ts';

expose(new Comparison());
