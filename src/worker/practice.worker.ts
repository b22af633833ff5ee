import { expose } from 'comlink';
import { questionOf } from '../practice/generate.ts';
import { giveSigns } from './recovery/signs.ts';

expose(questionOf);
giveSigns();
