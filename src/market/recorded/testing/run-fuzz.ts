import { SAMPLES } from '../samples.ts';
import { fuzz } from './fuzz.ts';

const RUNS = 10_000;

for (const sample of SAMPLES) {
  const { accepted, refused } = await fuzz(sample, 2, RUNS);
  console.log(`${sample.title}: ${accepted} damaged copies read, ${refused} refused`);
}
