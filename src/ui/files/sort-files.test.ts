import { gzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { SAMPLES } from '../../market/recorded/samples.ts';
import { sortFiles } from './sort-files.ts';

async function kindOf(content: string | Uint8Array, name: string): Promise<string> {
  const { data } = await sortFiles([new File([content as BlobPart], name)]);
  return data.length > 0 ? 'data' : 'book';
}

it.each(SAMPLES.flatMap((sample) => sample.files()))('$name is data, under any name', async ({ bytes }) => {
  expect(await kindOf(bytes, 'x.book')).toBe('data');
  expect(await kindOf(gzipSync(bytes), 'x.book')).toBe('data');
});

it.each([
  'bid,offer\n10.00,10.02',
  'Time;Bid;Ask\n09:30:00;10,00;10,02',
  '\uFEFFbid\task\n1\t2',
  'a,b,c\n1,2,3',
  'Quotes for 2 January\n\nbid;ask\n10,00;10,02',
  'sep=;\nbid;ask\n10;11',
  'Market data\n"Best Bid","Best Ask"\n"10.00","10.02"',
])('%j is data', async (text) => expect(await kindOf(text, 'x.book')).toBe('data'));

it.each([
  '',
  'buy 1,000,000 @ 10',
  'buy 1,000,000 @ 10 hiden',
  'scenario One, two, three\nbuy 100 @ 10',
  'lesson Bids, offers, and pegs',
  '# time, bid, offer\nbuy 100 @ 10',
  'replay q.csv venues N,P,T',
  'A: buy\t100\t@\t10',
  'nonsense',
  '1.\tbuy\t100\t@\t10\n2.\tsel\t100\t@\t10',
  'quote\t10,00\tx\t10,05',
])('%j is left for the scenario reader', async (text) => expect(await kindOf(text, 'x.csv')).toBe('book'));

it('takes a scenario saved as UTF-16 for a scenario', async () => {
  expect(await kindOf(Buffer.from('\uFEFFbuy 100 @ 10', 'utf16le'), 'x')).toBe('book');
});
