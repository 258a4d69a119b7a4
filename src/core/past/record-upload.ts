import { checksumOf } from '../archive/archive';
import type { SavedUpload } from '../intake/sources/saved-upload';
import { tileTexts } from '../mapping/invoice-values';
import type { Plan } from '../mapping/plan';
import type { Measurement } from './measurement';

/** The form's values that every row keeps. The IDs of a form that is only stood in for are some earlier entry's. */
function formOf({ template, positions }: Plan): SavedUpload['form'] {
  const isKnown = (key: string): boolean =>
    key.startsWith('custom/') || key === 'basic/experimentId' || key === 'basic/description';
  const texts = [...tileTexts(template.base)];
  return Object.fromEntries(texts.filter(([key, text]) => text !== '' && isKnown(key) && !positions.has(key)));
}

/** What is kept of upload files with these rows. */
export function uploadContents(rows: Measurement[], plan: Plan): Pick<SavedUpload, 'form' | 'keys' | 'rows'> {
  const keys = [...plan.positions.keys()].filter((key) => rows.some(({ values }) => values.has(key)));
  return {
    form: formOf(plan),
    keys,
    rows: rows.map(({ name, values, files, written }) => ({
      name,
      values: keys.map((key) => values.get(key) ?? ''),
      // Packing a loose file gives it its checksum, which the measurement may lack.
      files: files.map(({ name: fileName, path, size, crc, source }) => ({
        name: fileName,
        path,
        size,
        crc: crc ?? (source && checksumOf(source)),
      })),
      written,
    })),
  };
}
