import { expose } from 'comlink';
import { onlooker } from '../market/progress.ts';
import { Reader } from './recordings/reader.ts';
import { giveSigns } from './recovery/signs.ts';

expose(new Reader());
giveSigns();
// A slow disk is no hang, and the user can cancel. So it is enough that the worker is free to take a timer.
setInterval(() => onlooker.advanced(), 1000);
