import { useEffect, useState } from 'react';
import type { Field } from '../../../core/template/field';
import { fold } from '../../../core/text/similar';
import { tellWorker } from '../../store/worker';

export const choicesOf = (field?: Field): string[] | undefined =>
  field?.choices ?? (field?.type === 'boolean' ? ['true', 'false'] : undefined);
export const takesDate = (field?: Field): boolean => field?.format === 'date' || field?.format === 'date-time';

/** What an open cell offers for the text typed so far: the field's choices, or paths in the ZIP. */
export function useSuggestions(field: Field | undefined, typed: string | undefined): string[] {
  const [paths, setPaths] = useState<string[]>([]);
  const isPath = field?.type === 'file';
  useEffect(() => {
    if (isPath && typed !== undefined) tellWorker((api) => api.completePath(typed).then(setPaths));
  }, [isPath, typed]);
  if (typed === undefined) return [];
  if (isPath) return paths;
  const choices = choicesOf(field) ?? [];
  const matching = choices.filter((choice) => fold(choice).includes(fold(typed)));
  return matching.length > 0 ? matching : choices;
}
