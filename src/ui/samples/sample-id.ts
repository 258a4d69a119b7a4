import { isUuid, UUID } from '../../core/text/named';
import { tidy } from '../../core/text/similar';

/** The ID in what was pasted: the ID itself, or the address of the sample's page in RDE. */
export function sampleIdIn(pasted: string): string | undefined {
  const text = tidy(pasted).toLowerCase();
  if (isUuid(text)) return text;
  // The address can hold the IDs of a dataset or a group too.
  return new RegExp(`sample(?:s|_?id)?[/=](${UUID.source})`).exec(text)?.[1];
}
