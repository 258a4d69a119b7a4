// What NIMS's manuals say of RDE itself, whatever the toolkit does.
import { packedSize } from '../archive/archive';
import { unpackedSize } from '../archive/verify';
import { finding, type Finding } from '../findings/finding';
import type { TileFile } from '../mapping/tile';
import { CHECKED_DIALECT } from '../toolkit/dialect';
import { rawFoldersOf } from '../toolkit/layout';
import type { BatchParts } from './parts';

const JOB_DISK_GB = 10;
export const JOB_DISK_BYTES = JOB_DISK_GB * 1e9;
/** A row's CSV whose number has a fifth digit is taken for one of its data files. */
export const MOST_FOUR_DIGIT_ROWS = 10_000;

/** What one row's files take up in the job, where the ZIP holds no others. */
export function jobBytesOf({ ledger, plan }: BatchParts, index: number): number {
  const copies = rawFoldersOf(CHECKED_DIALECT, plan.template.config).length;
  const bytesOf = ({ source }: TileFile): number => (source ? packedSize([source]) + source.size * (1 + copies) : 0);
  return (ledger.records[index]?.files ?? []).reduce((sum, file) => sum + bytesOf(file), 0);
}

/** The job keeps each ZIP, its unpacked files, and every tile's copies of them. */
export function checkDisk({ archives, ledger, plan }: BatchParts): Finding[] {
  const copies = rawFoldersOf(CHECKED_DIALECT, plan.template.config).length;
  let bytes = 0;
  for (const archive of archives) bytes += (archive.data?.size ?? packedSize(archive.files)) + unpackedSize(archive);
  for (const [{ size }, uses] of ledger.files.uploaded) bytes += size * uses * copies;
  const needed = Math.ceil(bytes / 1e8) / 10;
  return needed > JOB_DISK_GB ? [finding('disk-exceeded', { needed, limit: JOB_DISK_GB })] : [];
}
