import { Batch } from '../batch/batch';
import { asList, valueAt } from '../json/value';
import { tileTexts } from '../mapping/invoice-values';
import type { SampleKind } from '../mapping/sample';
import type { Field } from '../template/field';

export interface FormLine {
  key: string;
  /** `value`: enter exactly that. `replaced`: the form wants something, and the table replaces it. `own`: the user's to decide. */
  advice: 'value' | 'empty' | 'replaced' | 'own';
  value?: string;
  /** The name under which the form lists an ID. */
  name?: string;
}

/** What to enter in RDE's form for the preview to come true. Fields that are not listed stay empty. */
export interface FormGuide {
  lines: FormLine[];
  /** The kind of sample to choose. A `placeholder` is one that every row replaces. */
  sample?: 'existing' | 'new' | 'undecided' | 'placeholder' | 'newPlaceholder';
  /** The values are those of a repository's sample invoice. */
  isFromSample: boolean;
}

/** The form fills these in by itself. */
const AUTOMATIC = ['basic/dateSubmitted', 'sample/ownerId'];

function sampleAdvice({ plan: { template, toolkit }, ledger }: Batch): FormGuide['sample'] {
  if (!template.hasSample) return undefined;
  const has = (kind: SampleKind): boolean => ledger.records.some(({ sample }) => sample === kind);
  if (!has('inherited') && (has('new') || has('linked')))
    return has('new') && toolkit.mayHave('keepsFormSample') ? 'newPlaceholder' : 'placeholder';
  if (valueAt(template.base, 'sample', 'sampleId')) return 'existing';
  return asList(valueAt(template.base, 'sample', 'names')).length > 0 ? 'new' : 'undecided';
}

export function formGuide(batch: Batch): FormGuide {
  const { template, positions } = batch.plan;
  const texts = tileTexts(template.base);
  const sample = sampleAdvice(batch);
  const isOfForm = (key: string): boolean => {
    if (key.startsWith('meta/') || AUTOMATIC.includes(key)) return false;
    if (!key.startsWith('sample/')) return true;
    return sample === 'new' || (sample === 'existing' && (key === 'sample/sampleId' || key === 'sample/names'));
  };
  const { ids } = batch;
  const names = new Map([
    [ids?.dataOwnerId, ids?.ownerName],
    [ids?.instrumentId, ids?.instrumentName],
  ]);
  const lineOf = ({ key, required, isConstant, default: preset }: Field): FormLine[] => {
    const value = texts.get(key);
    if (isConstant) return [];
    if (positions.has(key) && !key.startsWith('sample/')) return required ? [{ key, advice: 'replaced' }] : [];
    if (value) return [{ key, advice: 'value', value, name: names.get(value) }];
    if (required) return [{ key, advice: 'own' }];
    return preset ? [{ key, advice: 'empty' }] : [];
  };
  return {
    lines: [...template.fields.values()].filter(({ key }) => isOfForm(key)).flatMap(lineOf),
    sample,
    isFromSample: batch.inputs.templateInputs.some(({ isSample }) => isSample),
  };
}
