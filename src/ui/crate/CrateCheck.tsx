import { Package } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { severityOf, toneOf } from '../../core/findings/finding';
import { isSchemaFile } from '../../core/intake/crate-signs';
import { messageOf, placeOf } from '../../i18n/findings';
import { pickFiles } from '../intake/pick';
import { ProgressBar } from '../shared/ProgressBar';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useLanguage, useText } from '../shared/language';
import { cancelCrateCheck, closeCrate, runCrateCheck } from '../store/crate-check';
import { addFiles } from '../store/files';
import { useSession } from '../store/session';
import { EntityDetails } from './EntityDetails';
import { EntityList } from './EntityList';
import './crate.css';

function CrateFindings({ onShow }: { onShow: (at: number) => void }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const report = useSession((state) => state.crate.report);
  if (!report) return null;
  const { findings, counts } = report;
  const groups = [
    ['problems', 'error'],
    ['warning', 'warning'],
    ['notChecked', 'note'],
  ] as const;
  const shown = groups.map(
    ([title, severity]) => [title, findings.filter((item) => severityOf(item) === severity), counts[severity]] as const,
  );
  return shown
    .filter(([title, , count]) => count > 0 || title === 'problems')
    .map(([title, own, count]) => (
      <section key={title} aria-label={t(title)}>
        <h3>
          {t(title)} <span className="muted">{t('count', { count })}</span>
        </h3>
        <ul>
          {own.map((item, place) => (
            <li key={place}>
              <SeverityIcon tone={toneOf(item)} />
              <button className="finding-text" onClick={() => onShow(item.entityAt ?? 0)}>
                <strong>{placeOf({ ...item, file: undefined }, language)}</strong> {messageOf(item, language)}
              </button>
            </li>
          ))}
          {count > own.length && <li className="muted">{t('andMore', { count: count - own.length })}</li>}
        </ul>
      </section>
    ));
}

export function CrateCheck(): ReactNode {
  const t = useText();
  const { files = [], progress } = useSession((state) => state.crate);
  const [shown, show] = useState(0);
  const [chosen, setChosen] = useState<number[]>([]);
  const name = files.find((file) => !isSchemaFile(file))?.path.split('/', 1)[0] ?? '';
  const schemas = files.filter(isSchemaFile).map(({ path }) => path);
  const takeAsData = (): Promise<void> =>
    addFiles(
      files.map(({ path, data }) => ({ path, file: data })),
      { isCrate: false },
    );

  return (
    <div className="crate-check">
      <div className="inline crate-bar">
        <Package aria-hidden />
        <h2 className="clip">{name}</h2>
        <span className="muted spacer clip">{schemas.join(', ')}</span>
        {progress === undefined ? (
          <>
            <button className="button" onClick={() => void runCrateCheck()}>
              {t('checkAll')}
            </button>
            <button className="button" disabled={chosen.length === 0} onClick={() => void runCrateCheck(chosen)}>
              {t('checkChosen', { count: chosen.length })}
            </button>
          </>
        ) : (
          <ProgressBar label={t('checking')} fraction={progress} onCancel={cancelCrateCheck} />
        )}
        <button className="button" title={t('addSchemaHint')} onClick={() => pickFiles()}>
          {t('addSchema')}
        </button>
        {/\.zip$/i.test(name) && (
          <button className="button" onClick={() => void takeAsData()}>
            {t('useAsData')}
          </button>
        )}
        <button className="button" onClick={closeCrate}>
          {t('closeBatch')}
        </button>
      </div>
      <EntityList shown={shown} chosen={chosen} onShow={show} onChoose={setChosen} />
      <EntityDetails at={shown} onShow={show} />
      <div className="pane">
        <div className="scroller crate-findings" tabIndex={0}>
          <CrateFindings onShow={show} />
        </div>
      </div>
    </div>
  );
}
