// The promise, as properties of one batch. Each says what the toolkit must make of some files, in one environment.
import { CATALOGUE } from '../../src/core/findings/catalogue';
import { blocksUpload, isError, isRepaired } from '../../src/core/findings/finding';
import { QUIRKS } from '../../src/core/toolkit/quirks';
import { isBefore } from '../../src/core/toolkit/releases';
import { dataFolder } from '../support/files';
import { exported, openFiles, withUploadFiles } from '../support/product';
import { meaningDigest, outcomeOf } from './digest';
import { hasQuirk } from './environments';

const codesOf = (findings) => [...new Set(findings.map(({ code }) => code))].sort();
const tilesOf = (batch) => exported(batch, { dialect: 'rdetoolkit' });
const meaningIn = (outcome) => outcome.split(':')[1];

/** `holds` gets the toolkit's outcome for each of `runs`. */
const claim = (name, runs, holds) => ({ name, runs, holds });

function noFalseRed(environment, dropped, forced, errors) {
  const excused = Object.entries(QUIRKS).flatMap(([quirk, { letsThrough = [] }]) =>
    hasQuirk(environment, quirk) ? letsThrough : [],
  );
  const unlisted = errors.filter((code) => !CATALOGUE[code].toolkitGuesses && !excused.includes(code));
  const runs = [dropped, forced].filter(Boolean);
  return unlisted.length > 0
    ? [claim(`no false red (${unlisted})`, runs, (outcomes) => outcomes.includes('failed'))]
    : [];
}

const opened = new WeakMap();

/** What the product says of a batch while its release is unknown, which is the same for every environment. */
async function whenUnknown(description) {
  if (opened.has(description)) return opened.get(description);
  const dropped = dataFolder(description);
  const { batch, drop, findings } = await openFiles(dropped);
  const reach = drop.findings.some(isError) ? {} : batch.summary.reach;
  opened.set(description, {
    dropped,
    reach,
    meant: batch.table && findings.filter(blocksUpload).every(isRepaired) && meaningDigest(await tilesOf(batch)),
    upload: reach.uploadHoldsFrom && (await withUploadFiles(dropped, batch, description.uploadFormat)),
    dropsFeatures: findings.some(({ code }) => code === 'features-dropped'),
  });
  return opened.get(description);
}

/** Some older releases add the feature lines that the newest drops, and that the default preview shows. */
const keepsMoreFeatures = (environment) =>
  hasQuirk(environment, 'blankKeepsValue') || hasQuirk(environment, 'addsFeaturesOneByOne');

/** The three properties, with the environment's release known. */
export async function claimsWhenKnown(description, environment) {
  const { dropped, meant, dropsFeatures } = await whenUnknown(description);
  const { batch, findings } = await openFiles(dropped, environment);
  const blocking = findings.filter(blocksUpload);
  if (!blocking.every(isRepaired)) {
    const errors = codesOf(findings.filter(isError));
    // A misnamed or misread table can hide its cells from the toolkit, so its errors are also tried with those faults cured.
    const hidesCells = batch.table && errors.length > 0 && blocking.some(isRepaired);
    const forced = hidesCells ? await withUploadFiles(dropped, batch, batch.table.origin.format) : undefined;
    return {
      verdict: errors.length > 0 ? 'error' : 'needs the user',
      claims: noFalseRed(environment, dropped, forced, errors),
    };
  }

  const upload = await withUploadFiles(dropped, batch, description.uploadFormat);
  const again = await openFiles(upload, environment);
  const problems = codesOf(again.findings.filter(blocksUpload));
  const [preview, uploadPreview] = [outcomeOf(await tilesOf(batch)), outcomeOf(await tilesOf(again.batch))];

  // The table's own tile holds the table's file, which cleaning changes.
  const isSame = batch.plan.template.config.saveTableFile
    ? meaningIn(preview) === meaningIn(uploadPreview)
    : preview === uploadPreview;

  const claims = [
    claim('the upload files work', [upload], ([outcome]) => outcome === uploadPreview),
    claim('the upload files keep the previewed tiles', [], () => isSame),
    claim(`the upload files are ready (${problems})`, [], () => problems.length === 0),
    claim(
      'the preview means the same on every release',
      [],
      () => !meant || meaningIn(preview) === meant || (dropsFeatures && keepsMoreFeatures(environment)),
    ),
  ];
  if (blocking.length > 0) return { verdict: 'ready with the upload files', claims };
  return {
    verdict: 'ready as dropped',
    claims: [...claims, claim('no false green', [dropped], ([outcome]) => outcome === preview)],
  };
}

/** With the release unknown, the verdict names the releases for which it holds. */
async function claimsWhenUnknown(description, environment) {
  const { dropped, upload, reach, meant, dropsFeatures } = await whenUnknown(description);
  const { holdsFrom, uploadHoldsFrom } = reach;
  const reaches = (from) => from !== undefined && !isBefore(environment.release, from);
  if (!reaches(uploadHoldsFrom)) return [];
  const isMeant = ([outcome]) =>
    dropsFeatures && keepsMoreFeatures(environment) ? meaningIn(outcome) !== undefined : meaningIn(outcome) === meant;
  return [
    claim(`the upload files hold from ${uploadHoldsFrom}`, [upload], isMeant),
    ...(reaches(holdsFrom) ? [claim(`it holds from ${holdsFrom}`, [dropped], isMeant)] : []),
  ];
}

export async function claimsOf(description, environment) {
  const { verdict, claims } = await claimsWhenKnown(description, environment);
  return { verdict, claims: [...claims, ...(await claimsWhenUnknown(description, environment))] };
}
