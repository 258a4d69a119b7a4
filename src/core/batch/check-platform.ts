// What NIMS's manuals say of RDE itself, whatever the toolkit does.
import { packedSize } from '../archive/archive';
import { unpackedSize } from '../archive/verify';
import { finding, type Finding } from '../findings/finding';
import { asObject, asText } from '../json/value';
import { CHECKED_DIALECT } from '../toolkit/dialect';
import { rawFoldersOf } from '../toolkit/layout';
import type { BatchParts } from './check-batch';
import { RowReport } from './row-report';

const ADVISED_LENGTHS = Object.entries({ dataName: 256, experimentId: 256, description: 8192 });
const JOB_DISK_GB = 10;

export function checkLengths(report: RowReport): void {
  const basic = asObject(report.tile.invoice.get('basic'));
  for (const [name, limit] of ADVISED_LENGTHS) {
    const text = asText(basic?.get(name)) ?? '';
    const length = text.length > limit ? Array.from(text).length : 0;
    if (length > limit)
      report.onValue(`basic/${name}`, ['basic', name], finding('longer-than-advised', { length, limit }));
  }
}

/** The job keeps each ZIP, its unpacked files, and every tile's copies of them. */
export function checkDisk({ archives, ledger, plan }: BatchParts): Finding[] {
  const copies = rawFoldersOf(CHECKED_DIALECT, plan.template.config).length;
  let bytes = 0;
  for (const archive of archives) bytes += (archive.data?.size ?? packedSize(archive.files)) + unpackedSize(archive);
  for (const [{ size }, uses] of ledger.fileUses) bytes += size * uses * copies;
  const needed = Math.ceil(bytes / 1e8) / 10;
  return needed > JOB_DISK_GB ? [finding('disk-exceeded', { needed, limit: JOB_DISK_GB })] : [];
}
