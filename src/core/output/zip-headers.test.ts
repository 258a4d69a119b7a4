import { expect, test } from 'vitest';
import { readArchive } from '../archive/archive';
import { ByteQueue } from './byte-queue';
import { dosTimeOf, writeDescriptor, writeDirectoryRecord, writeEnd, writeLocalHeader } from './zip-headers';

const GIB = 2 ** 30;
const PLAIN = { method: 8, methodFlags: 0, dosTime: dosTimeOf(Date.UTC(2026, 0, 15)), crc: 7, isStreamed: true };
const LARGE = { ...PLAIN, path: 'large', offset: 0, size: 6 * GIB, packedSize: 5 * GIB, isLarge: true };
const LATE = { ...PLAIN, path: '後', offset: 5 * GIB + 99, size: 3, packedSize: 2, isLarge: false };

function bytesOf(write) {
  const out = new ByteQueue();
  write(out);
  return Buffer.concat(out.takeRest());
}

test('an entry of 4 GiB or more says so in its local header, which is how a streaming reader knows its descriptor', () => {
  const header = bytesOf((out) => writeLocalHeader(out, { ...LARGE, size: 0, packedSize: 0 }));
  expect([header.readUInt16LE(4), header.readUInt32LE(18), header.readUInt32LE(22)]).toEqual([
    45,
    2 ** 32 - 1,
    2 ** 32 - 1,
  ]);
  expect([header.readUInt16LE(28), header.readUInt16LE(35), header.readUInt16LE(37)]).toEqual([20, 1, 16]);
  const descriptor = bytesOf((out) => writeDescriptor(out, LARGE));
  expect([descriptor.readBigUInt64LE(8), descriptor.readBigUInt64LE(16)].map(Number)).toEqual([5 * GIB, 6 * GIB]);
});

test('sizes and offsets past 4 GiB are read back from the directory', async () => {
  const start = 5 * GIB + 999;
  const tail = bytesOf((out) => {
    for (const entry of [LARGE, LATE]) writeDirectoryRecord(out, entry);
    writeEnd(out, 2, start, out.length);
  });
  // All before the directory reads as zeros.
  const slice = (from = 0, to = start + tail.length) =>
    new Blob([
      new Uint8Array(Math.max(0, Math.min(to, start) - from)),
      tail.subarray(Math.max(0, from - start), Math.max(0, to - start)),
    ]);
  const { files } = await readArchive({ id: 'a', path: 'a.zip', data: { size: start + tail.length, slice } });
  expect(files).toMatchObject([
    { path: 'large', size: 6 * GIB, packing: { size: 5 * GIB, headerOffset: 0 } },
    { path: '後', size: 3, packing: { size: 2, headerOffset: LATE.offset } },
  ]);
});
