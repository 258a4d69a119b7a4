import { finding } from '../findings/finding';
import { asObject, asText } from '../json/value';
import type { RowReport } from './row-report';

/** NIMS's manuals give these as guidance, whatever the toolkit does. */
const ADVISED_LENGTHS = Object.entries({ dataName: 256, experimentId: 256, description: 8192 });

export function checkLengths(report: RowReport): void {
  const basic = asObject(report.tile.invoice.get('basic'));
  for (const [name, limit] of ADVISED_LENGTHS) {
    const text = asText(basic?.get(name)) ?? '';
    const length = text.length > limit ? Array.from(text).length : 0;
    if (length > limit)
      report.onValue(`basic/${name}`, ['basic', name], finding('longer-than-advised', { length, limit }));
  }
}
