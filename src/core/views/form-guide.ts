import type { Batch } from '../batch/batch';
import { asList, type JsonObject, valueAt } from '../json/value';
import { tileTexts } from '../mapping/invoice-values';
import type { SampleKind } from '../mapping/sample';
import type { Field } from '../template/field';
import type { PlannedUpload } from '../uploads/upload-plan';
import { uploadValuesOf } from '../uploads/upload-values';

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
  /** Without it, nothing is known of the form's other fields. */
  hasSchema: boolean;
}

/** The form fills these in by itself. */
const AUTOMATIC = ['basic/dateSubmitted', 'sample/ownerId'];

function sampleAdvice({ plan, ledger }: Batch, { way, rows }: PlannedUpload, form: JsonObject): FormGuide['sample'] {
  if (!plan.template.hasSample) return undefined;
  if (way === 'workbook') return 'placeholder';
  const has = (kind: SampleKind): boolean => rows.some((index) => ledger.records[index]?.sample === kind);
  if (way !== 'form' && !has('inherited') && (has('new') || has('linked')))
    return has('new') && plan.toolkit.mayHave('keepsFormSample') ? 'newPlaceholder' : 'placeholder';
  if (valueAt(form, 'sample', 'sampleId')) return 'existing';
  return asList(valueAt(form, 'sample', 'names')).length > 0 ? 'new' : 'undecided';
}

export function formGuide(batch: Batch, upload: PlannedUpload): FormGuide {
  const { template, positions } = batch.plan;
  const { form, replaced } =
    upload.way === 'table' ? { form: template.base, replaced: positions } : uploadValuesOf(batch, upload);
  const texts = tileTexts(form);
  const sample = sampleAdvice(batch, upload, form);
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
    if (replaced.has(key) && !key.startsWith('sample/')) return required ? [{ key, advice: 'replaced' }] : [];
    if (value) return [{ key, advice: 'value', value, name: names.get(value) }];
    if (required) return [{ key, advice: 'own' }];
    return preset ? [{ key, advice: 'empty' }] : [];
  };
  return {
    lines: [...template.fields.values()].filter(({ key }) => isOfForm(key)).flatMap(lineOf),
    sample,
    hasSchema: template.files.schema !== undefined,
    isFromSample: upload.way !== 'workbook' && batch.inputs.templateInputs.some(({ isSample }) => isSample),
  };
}
