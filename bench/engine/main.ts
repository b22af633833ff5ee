import { cpus } from 'node:os';
import { undisturbed } from './bystanders.ts';
import { contest } from './contest.ts';
import { tenTimesTheCommands, tenTimesTheFile } from './growth.ts';
import { quoteMoves } from './quote-moves.ts';
import type { Shape } from './stream.ts';
import { RUNS } from './timing.ts';

// nodejs-order-book slows down as a queue grows, so the large book gets more prices, to keep its queues short.
const SMALL: Shape = { resting: 1_000, ticks: 50, commands: 100_000 };
const LARGE: Shape = { resting: 100_000, ticks: 1_000, commands: 60_000 };

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}. Processor time, medians of ${RUNS}.`);
console.log('The flow is 55% limit orders, 35% cancels and 10% marketable orders.');
const small = await contest(SMALL);
const large = await contest(LARGE);

console.log('\nThe same flow, past pegged and discretionary orders that it does not disturb');
await undisturbed({ ...SMALL, commands: 50_000 });
await undisturbed({ ...LARGE, commands: 20_000 });

console.log('\nA quote move, among pegged and discretionary orders');
await quoteMoves();

console.log('\nTen times the work');
await tenTimesTheCommands({ ...SMALL, commands: 300_000 });
await tenTimesTheFile(5_000);

console.log(`\nratio 1k ${small.toFixed(2)} 100k ${large.toFixed(2)}`);
