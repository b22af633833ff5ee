import { build } from './builder.js';
import { install } from './tools.js';

install();
build();
