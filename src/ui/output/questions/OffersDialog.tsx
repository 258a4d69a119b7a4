import { type ReactNode, useState } from 'react';
import { listSome } from '../../../core/findings/finding';
import type { Choices, Offer } from '../../../core/steps/offers';
import { printable } from '../../../i18n/format';
import { Dialog } from '../../shared/Dialog';
import { type Translate, useText } from '../../shared/language';
import { labelOfKey } from '../../sheet/columns/column-edits';
import { requestEdit } from '../../store/editing';
import { closeDialog } from '../../store/session';

const MOST_SAMPLES_SHOWN = 5;

interface Option {
  value: string | boolean;
  label: string;
  hint?: string;
}

/** A value stays as it is, a line of totals goes, and a sample is linked only where this log's own rows have it. */
function presetChoice(offer: Offer): Choices[string] {
  return offer.kind === 'link' ? offer.ownId : offer.to === undefined;
}

function optionsOf(offer: Offer, t: Translate): Option[] {
  if (offer.kind === 'change') {
    const change = offer.to === undefined ? t('fixRemoveRow') : t('changeTo', { value: offer.to });
    return [
      { value: false, label: t('keepAsItIs') },
      { value: true, label: change },
    ];
  }
  const samples = offer.samples.toSorted((a, b) => Number(b.id === offer.ownId) - Number(a.id === offer.ownId));
  const links = samples.slice(0, MOST_SAMPLES_SHOWN).map(({ id, name, owner, composition }) => ({
    value: id,
    label: t('linkTo', { name }),
    hint: [id === offer.ownId && t('ownSample'), owner && t('ownedBy', { owner }), composition, id.slice(0, 8)]
      .filter(Boolean)
      .join(' · '),
  }));
  return [...links, { value: false, label: t('anotherSample') }];
}

export function OffersDialog({ offers }: { offers: Offer[] }): ReactNode {
  const t = useText();
  const [chosen, setChosen] = useState<Choices>({});
  const choices = Object.fromEntries(offers.map((offer) => [offer.id, chosen[offer.id] ?? presetChoice(offer)]));
  const open = offers.filter(({ id }) => choices[id] === undefined);
  const linkAll = (): void =>
    setChosen({
      ...chosen,
      ...Object.fromEntries(open.map((offer) => [offer.id, offer.kind === 'link' && offer.samples[0]?.id])),
    });
  const actions = (
    <>
      {open.length > 1 && (
        <button className="button" onClick={linkAll}>
          {t('linkAllOpen', { count: open.length })}
        </button>
      )}
      <button
        className="button primary"
        data-autofocus
        disabled={open.length > 0}
        onClick={() => void requestEdit({ kind: 'choices', choices })}
      >
        {t('confirmOffers')}
      </button>
    </>
  );
  const subjectOf = (offer: Offer): string =>
    offer.kind === 'link'
      ? t('linkOffer', { name: offer.name })
      : t('changeOffer', {
          column: labelOfKey(offer.column) || offer.column,
          value: offer.from,
          rows: listSome(offer.rows),
        });
  return (
    <Dialog title={t('offersTitle')} onClose={closeDialog} actions={actions} isWide>
      <ul className="questions">
        {offers.map((offer) => (
          <li key={offer.id}>
            <fieldset>
              <legend>{subjectOf(offer)}</legend>
              {optionsOf(offer, t).map(({ value, label, hint }) => (
                <label key={String(value)} className="choice">
                  <input
                    type="radio"
                    name={offer.id}
                    checked={choices[offer.id] === value}
                    onChange={() => setChosen({ ...chosen, [offer.id]: value })}
                  />
                  <span>
                    {label} {hint && <span className="muted">{printable(hint)}</span>}
                  </span>
                </label>
              ))}
            </fieldset>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
