// The ways in which one file can be read.
import type { ReactNode } from 'react';
import { isNameEncoding, NAME_ENCODINGS } from '../../core/archive/name-encoding';
import { baseName } from '../../core/files/input-file';
import { ENCODINGS, isEncoding } from '../../core/text/encoding';
import { useText } from '../shared/language';
import { type PageFile, useBatch } from '../store/batch';
import { changeFile, rereadTable } from '../store/files';

function ReadingChoice({ file }: { file: PageFile }): ReactNode {
  const t = useText();
  const { encoding, sheet, sheets = [] } = useBatch((state) => state.draft.table?.origin) ?? {};
  if (encoding) {
    return (
      <select
        aria-label={t('encoding')}
        title={t('encoding')}
        value={encoding}
        onChange={({ target: { value } }) => isEncoding(value) && void rereadTable(file, { encoding: value })}
      >
        {Object.entries(ENCODINGS).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    );
  }
  return (
    sheets.length > 1 && (
      <select
        aria-label={t('sheet')}
        title={t('sheet')}
        value={sheet}
        onChange={({ target }) => void rereadTable(file, { sheet: target.value })}
      >
        {sheets.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    )
  );
}

function NameEncodingChoice({ file }: { file: PageFile }): ReactNode {
  const t = useText();
  const encoding = useBatch((state) => state.overview?.nameEncodings.get(baseName(file.path)));
  if (!encoding) return null;
  return (
    <select
      aria-label={t('nameEncoding')}
      title={t('nameEncoding')}
      value={encoding}
      onChange={({ target: { value } }) => isNameEncoding(value) && void changeFile(file, { nameEncoding: value })}
    >
      {Object.entries(NAME_ENCODINGS).map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}

function TemplateChoice({ file }: { file: PageFile }): ReactNode {
  const t = useText();
  const sources = useBatch((state) => state.overview?.sources);
  if (!sources || sources.templates.length < 2) return null;
  return (
    <select
      aria-label={t('viewTemplate')}
      title={t('viewTemplate')}
      value={sources.template}
      onChange={({ target }) => void changeFile(file, { template: target.value })}
    >
      {sources.templates.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}

export function FileChoices({ file }: { file: PageFile }): ReactNode {
  if (file.role === 'table') return <ReadingChoice file={file} />;
  if (file.role === 'zip') return <NameEncodingChoice file={file} />;
  return file.role === 'repository' && <TemplateChoice file={file} />;
}
