import { build } from './builder.js';
import { install } from './tools.js';

install();
build({ quiet: true });
// In this process, so that the server gets the arguments, and stops when this does.
await import('../dist-cli/glassbook.js');
