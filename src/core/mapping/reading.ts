import type { ArchiveFile } from '../archive/archive';
import { cellFixes, finding, type Finding } from '../findings/finding';
import { displayText, type Json } from '../json/value';

/** What one cell means. Its findings have no place yet, so one reading serves every cell with the same text. */
export interface Reading {
  /** Absent for a blank cell. */
  value?: Json;
  /** The spelling that the toolkit reads as `value`.  */
  text: string;
  /** The spelling that every release reads as `value`, where `text` is not. */
  portableText?: string;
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
export function misspelling(written: string, meant: string, registered?: string): Finding {
  return registered === undefined
    ? finding('value-refused', { value: written, meant }, cellFixes(meant))
    : finding('value-misread', { value: written, meant, registered }, cellFixes(meant));
}

export function respelt(written: string, value: Json): Reading {
  const meant = displayText(value);
  return { value, text: meant, findings: [misspelling(written, meant)] };
}
