import { soak } from './soak.ts';

const commands = Number(process.argv[2] ?? 1_000_000);
if (!Number.isSafeInteger(commands) || commands < 1) {
  console.error(`"${process.argv[2]}" is not a number of commands. Try: npm run soak -- 50000`);
  process.exit(2);
}

console.log(`Comparing the two engines on ${commands.toLocaleString('en-US')} random commands…\n`);
const { reach, difference } = soak(commands);
const missed = reach.missed();
if (difference) console.log(difference);
else {
  console.log(`They agree after every command. How often each rule was reached:\n\n${reach.table()}`);
  if (missed.length > 0) console.log(`\nNever reached: ${missed.join(', ')}`);
}
process.exitCode = difference || missed.length > 0 ? 1 : 0;
