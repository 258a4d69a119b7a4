import type { ErrorObject } from 'ajv';
import { cellFixes, finding, type Finding, listSome } from '../findings/finding';
import { displayText, type Json, type JsonPath, valueAt } from '../json/value';
import { isAttributeList, keyOfEntry } from '../template/keys';
import { USER_ID_PATTERN } from '../text/named';
import { nearest } from '../text/similar';
import { INSTRUMENT_ID_PATTERN } from './validator';

/** One of ajv's errors, in the product's terms. */
export interface Violation {
  path: JsonPath;
  /** The mapping key of the field that it concerns. */
  key: string;
  problem: Finding;
}

const COMPARISONS: Record<string, string> = {
  minimum: '≥',
  exclusiveMinimum: '>',
  maximum: '≤',
  exclusiveMaximum: '<',
};
/** The toolkit does not check these, so a mismatch stops nothing. */
const isUnchecked = (key: string, format: string): boolean => format === 'uri' || key === 'basic/dateSubmitted';

function problemOf({ keyword, schema, data }: ErrorObject, key: string, value: string): Finding {
  const rule = typeof schema === 'string' ? schema : JSON.stringify(schema);
  const length = typeof data === 'string' ? Array.from(data).length : 0;
  const comparison = COMPARISONS[keyword];
  if (comparison) return finding('out-of-range', { value, comparison, limit: rule });
  switch (keyword) {
    case 'required':
      return finding('required', {});
    case 'type':
      return finding('wrong-type', { value, type: rule });
    case 'enum':
    case 'const': {
      const allowed = [schema].flat().map(String);
      const suggestion = nearest(value, allowed);
      const fixes = suggestion === undefined && allowed.length <= 3 ? allowed : [suggestion];
      return finding('not-allowed', { value, allowed: listSome(allowed, 8) }, cellFixes(...fixes));
    }
    case 'maxLength':
    case 'minLength':
      return finding(keyword === 'maxLength' ? 'too-long' : 'too-short', { length, limit: rule });
    case 'format':
      return finding(isUnchecked(key, rule) ? 'format-doubtful' : 'format-mismatch', { value, format: rule });
    case 'pattern':
      if (key === 'sample/sampleId') return finding('sample-id-invalid', { value });
      if (rule === USER_ID_PATTERN) return finding('user-id-invalid', { value, length });
      return rule === INSTRUMENT_ID_PATTERN
        ? finding('format-mismatch', { value, format: 'uuid' })
        : finding('pattern-mismatch', { value, pattern: rule });
    default:
      return finding('schema-rule', { keyword, rule });
  }
}

export function violationsOf(errors: ErrorObject[], document: Json): Violation[] {
  // An `if` error only repeats the errors of its branch.
  return errors
    .filter(({ keyword }) => keyword !== 'if')
    .map((error) => {
      const path: JsonPath = error.instancePath
        .split('/')
        .slice(1)
        .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
      if (error.keyword === 'required') path.push(String(error.params.missingProperty));
      const [section, name, position] = path;
      const isAttribute = section === 'sample' && isAttributeList(name) && position !== undefined;
      const key = isAttribute
        ? keyOfEntry(name, valueAt(document, section, name, position))
        : path.slice(0, 2).join('/');
      return { path, key, problem: problemOf(error, key, displayText(valueAt(document, ...path) ?? '')) };
    });
}
