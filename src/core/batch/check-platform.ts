// What NIMS's manuals say of RDE itself, whatever the toolkit does.
import { packedSize } from '../archive/archive';
import { unpackedSize } from '../archive/verify';
import { finding, type Finding } from '../findings/finding';
import { CHECKED_DIALECT } from '../toolkit/dialect';
import { rawFoldersOf } from '../toolkit/layout';
import type { BatchParts } from './parts';

const JOB_DISK_GB = 10;

/** The job keeps each ZIP, its unpacked files, and every tile's copies of them. */
export function checkDisk({ archives, ledger, plan }: BatchParts): Finding[] {
  const copies = rawFoldersOf(CHECKED_DIALECT, plan.template.config).length;
  let bytes = 0;
  for (const archive of archives) bytes += (archive.data?.size ?? packedSize(archive.files)) + unpackedSize(archive);
  for (const [{ size }, uses] of ledger.files.uploaded) bytes += size * uses * copies;
  const needed = Math.ceil(bytes / 1e8) / 10;
  return needed > JOB_DISK_GB ? [finding('disk-exceeded', { needed, limit: JOB_DISK_GB })] : [];
}
