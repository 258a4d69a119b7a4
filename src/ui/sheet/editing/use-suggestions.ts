import { useEffect, useState } from 'react';
import type { Field } from '../../../core/template/field';
import { fold } from '../../../core/text/similar';
import type { Suggestion } from '../../../core/views/samples';
import { tellWorker } from '../../store/worker';

export const choicesOf = (field?: Field): string[] | undefined =>
  field?.choices ?? (field?.type === 'boolean' ? ['true', 'false'] : undefined);
export const takesDate = (field?: Field): boolean => field?.format === 'date' || field?.format === 'date-time';

const LISTED_KEYS = ['sample/names', 'sample/sampleId', 'sample/ownerId', 'basic/dataOwnerId'];

/** What an open cell offers for the text typed so far: the field's choices, paths in the ZIP, or what RDE's lists have. */
export function useSuggestions(field: Field | undefined, typed: string | undefined): Suggestion[] {
  const [found, setFound] = useState<Suggestion[]>([]);
  const key = field && (field.type === 'file' || LISTED_KEYS.includes(field.key)) ? field.key : undefined;
  useEffect(() => {
    if (key !== undefined && typed !== undefined) tellWorker((api) => api.complete(key, typed).then(setFound));
  }, [key, typed]);
  if (typed === undefined) return [];
  if (key !== undefined) return found;
  const choices = choicesOf(field) ?? [];
  const matching = choices.filter((choice) => fold(choice).includes(fold(typed)));
  return (matching.length > 0 ? matching : choices).map((text) => ({ text }));
}
