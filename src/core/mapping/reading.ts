import type { ArchiveFile } from '../archive/archive';
import { finding, type Finding } from '../findings/finding';
import { displayText, type Json } from '../json/value';

/** What one cell means. Its findings have no place yet, so one reading serves every cell with the same text. */
export interface Reading {
  /** Absent for a blank cell. */
  value?: Json;
  /** The spelling that the toolkit reads as `value`. It goes into the upload files. */
  text: string;
  file?: ArchiveFile;
  findings?: Finding[];
  /** The text could not be cast, and `value` is that text. */
  isInvalid?: boolean;
}

export const invalid = (text: string, problem: Finding): Reading => ({
  value: text,
  text,
  findings: [problem],
  isInvalid: true,
});

export const withFinding = (reading: Reading, item: Finding): Reading => ({
  ...reading,
  findings: [...(reading.findings ?? []), item],
});

/** A cell whose meaning is clear, but which the toolkit would refuse or, given `registered`, misread. */
export function respelt(written: string, value: Json, registered?: string): Reading {
  const meant = displayText(value);
  const problem =
    registered === undefined
      ? finding('value-refused', { value: written, meant })
      : finding('value-misread', { value: written, meant, registered });
  return { value, text: meant, findings: [{ ...problem, fixes: [{ kind: 'setCell', text: meant }] }] };
}
