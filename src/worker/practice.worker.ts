import { expose } from 'comlink';
import { questionOf } from '../practice/generate.ts';

expose(questionOf);
