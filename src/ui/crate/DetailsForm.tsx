import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { may, TEXT } from '../../core/crate/definition';
import { NO_DETAILS, PROFILES } from '../../core/crate/details';
import { entityTypes, formOf, hasEntries, planType, PROJECT_FORM } from '../../core/crate/forms';
import { type Finding, isError } from '../../core/findings/finding';
import { crateLabel } from '../../i18n/crate-labels';
import { pickFiles } from '../intake/pick';
import { IncludeCrate } from '../output/IncludeCrate';
import { FormField } from '../shared/FormField';
import { IconButton } from '../shared/IconButton';
import { useLanguage, useText } from '../shared/language';
import { saveFile } from '../shared/save-file';
import { useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { useWorkerQuery } from '../store/use-worker-query';
import { DetailsFields } from './DetailsFields';
import { changeDetails, changeEntity, chooseProfile, removeCard } from './details-edits';
import './crate.css';

function Card({ title, onRemove, children }: { title: string; onRemove?: () => void; children: ReactNode }): ReactNode {
  const t = useText();
  return (
    <fieldset>
      <legend className="inline">
        <span className="spacer">{title}</span>
        {onRemove && <IconButton icon={Trash2} label={t('removeFile', { name: title })} onClick={onRemove} />}
      </legend>
      {children}
    </fieldset>
  );
}

function AddButton({ name, onAdd }: { name: string; onAdd: () => void }): ReactNode {
  return (
    <button className="button small" onClick={onAdd}>
      <Plus aria-hidden />
      {name}
    </button>
  );
}

export function DetailsForm(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const details = useBatch((state) => state.crateDetails) ?? NO_DETAILS;
  const askFindings = useCallback((api: Api) => api.checkDetails(details), [details]);
  const findings = useWorkerQuery(askFindings);
  const { profile, project, plan, entries, entities } = details;
  const label = (name = ''): string => crateLabel(name, language);
  const about = (subject: string): Finding[] => findings?.filter((item) => item.subject === subject) ?? [];
  const errors = findings?.filter(isError).length ?? 0;
  const types = entityTypes(profile);

  return (
    <>
      <div className="pane-bar">
        <IncludeCrate />
        {findings && (
          <span className={errors > 0 ? 'badge error' : 'badge good'} aria-live="polite">
            {errors > 0 ? t('detailsProblems', { count: errors }) : t('detailsValid')}
          </span>
        )}
        <span className="spacer" />
        <button className="button small" onClick={() => pickFiles()}>
          {t('loadDetails')}
        </button>
        <button
          className="button small"
          onClick={() => saveFile('crate-details.json', JSON.stringify(details, null, 2))}
        >
          {t('saveDetails')}
        </button>
      </div>
      <div className="scroller form">
        <p className="muted">{t('crateIntro')}</p>
        <Card title={t('project')}>
          <FormField
            name={t('profile')}
            value={profile === 'base' ? '' : profile}
            choices={PROFILES.slice(1)}
            labelOf={label}
            problems={[]}
            onCommit={(chosen) => chooseProfile(PROFILES.find((each) => each === chosen) ?? 'base')}
          />
          <DetailsFields
            form={PROJECT_FORM}
            values={project}
            problems={about('project')}
            onChange={(values) => changeDetails({ project: values })}
          />
        </Card>
        {entities.map(
          (values, at) =>
            types.includes(values['@type'] ?? '') && (
              <Card
                key={at}
                title={[label(values['@type']), values.name].filter(Boolean).join(': ')}
                onRemove={() => void removeCard(values, () => changeEntity(at))}
              >
                <DetailsFields
                  form={formOf(profile, values['@type'])}
                  values={values}
                  problems={about(`entities ${at}`)}
                  onChange={(next) => changeEntity(at, next)}
                />
              </Card>
            ),
        )}
        <div className="inline add-buttons">
          {types.map((type) => (
            <AddButton
              key={type}
              name={label(type)}
              onAdd={() => changeDetails({ entities: [...entities, { '@type': type }] })}
            />
          ))}
        </div>
        {planType(profile) && (
          <Card title={label(planType(profile))}>
            <DetailsFields
              form={formOf(profile, planType(profile))}
              values={plan}
              problems={about('plan')}
              onChange={(values) => changeDetails({ plan: values })}
            />
          </Card>
        )}
        {hasEntries(profile) && (
          <>
            {entries.map((values, at) => (
              <Card
                key={at}
                title={t('entryNumber', { number: at + 1 })}
                onRemove={() => void removeCard(values, () => changeDetails({ entries: entries.toSpliced(at, 1) }))}
              >
                <DetailsFields
                  form={{ tiles: may(TEXT), ...formOf(profile, 'DMP') }}
                  values={values}
                  problems={about(`entries ${at}`)}
                  onChange={(next) => changeDetails({ entries: entries.with(at, next) })}
                />
              </Card>
            ))}
            <div>
              <AddButton name={t('addEntry')} onAdd={() => changeDetails({ entries: [...entries, {}] })} />
            </div>
          </>
        )}
        <label className="choice">
          <input
            type="checkbox"
            checked={details.declaresTerms}
            onChange={({ target }) => changeDetails({ declaresTerms: target.checked })}
          />
          <span>
            {t('declareTerms')}
            <small>{t('declareTermsHint')}</small>
          </span>
        </label>
      </div>
    </>
  );
}
