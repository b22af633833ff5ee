import { expose } from 'comlink';
import { Reader } from './recordings/reader.ts';

expose(new Reader());
