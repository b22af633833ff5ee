import { fuzzLinks, fuzzScenarios } from './fuzz.ts';

const RUNS = 20_000;

for (const [title, fuzz] of Object.entries({ Scenarios: fuzzScenarios, Links: fuzzLinks })) {
  const { accepted, refused } = await fuzz(2, RUNS);
  console.log(`${title}: ${accepted} damaged copies read, ${refused} refused`);
}
