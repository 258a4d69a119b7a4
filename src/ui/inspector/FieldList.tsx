import { Fragment, memo, type ReactNode } from 'react';
import type { Provenance, TileField } from '../../core/mapping/provenance';
import type { TextName } from '../../i18n/ui';
import { useLanguage, useText } from '../shared/language';
import { SECTION_NAMES, sectionOf } from '../shared/sections';
import { jumpTo } from '../sheet/state/navigation';
import { useBatch } from '../store/batch';

const PROVENANCE_NAMES: Record<Provenance, TextName> = {
  row: 'fromRow',
  inherited: 'inherited',
  cleared: 'cleared',
  removed: 'removed',
  generated: 'generated',
};

export const FieldList = memo(function FieldList({
  fields,
  rowNumber,
}: {
  fields: TileField[];
  rowNumber: number;
}): ReactNode {
  const t = useText();
  const language = useLanguage();
  const known = useBatch((state) => state.overview?.fields);
  const sections = [...new Set(fields.map(({ key }) => sectionOf(key)))].sort(
    (a, b) => Number(!SECTION_NAMES[a]) - Number(!SECTION_NAMES[b]),
  );
  return sections.map((section) => (
    <Fragment key={section}>
      {SECTION_NAMES[section] && <h3>{t(SECTION_NAMES[section])}</h3>}
      <dl className="field-list">
        {fields
          .filter(({ key }) => sectionOf(key) === section)
          .map(({ key, provenance, value, lost, slot }) => {
            const field = known?.find((each) => each.key === key);
            const name = field?.label[language] ?? key;
            return (
              <div key={key}>
                <dt title={key}>
                  {slot === undefined ? name : <button onClick={() => jumpTo({ row: rowNumber, slot })}>{name}</button>}
                </dt>
                <dd>
                  <span className="spacer">
                    {lost ? <del>{lost}</del> : value || <span className="muted">—</span>}
                    {value && field?.unit && <span className="muted"> {field.unit}</span>}
                  </span>
                  <span className={`badge ${provenance}`} title={t(`${provenance}Value`)}>
                    {t(PROVENANCE_NAMES[provenance])}
                  </span>
                </dd>
              </div>
            );
          })}
      </dl>
    </Fragment>
  ));
});
