import type { Field } from '../../core/template/field';
import type { TextName } from '../../i18n/ui';

const SECTION_NAMES: Record<string, TextName | undefined> = {
  basic: 'sectionBasic',
  custom: 'sectionCustom',
  sample: 'sectionSample',
  meta: 'sectionMeta',
  catalog: 'sectionCatalog',
};

export const sectionOf = (key = ''): string => key.split('/', 1)[0] ?? '';

/** The fields under the name of each section that has any. */
export function bySection(fields: Field[]): [name: TextName, fields: Field[]][] {
  return Object.entries(SECTION_NAMES).flatMap(([section, name]) => {
    const own = fields.filter(({ key }) => sectionOf(key) === section);
    return name && own.length > 0 ? [[name, own]] : [];
  });
}
