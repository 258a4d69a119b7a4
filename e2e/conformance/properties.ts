// The promise, as three properties of one batch.
import { CATALOGUE } from '../../src/core/findings/catalogue';
import { isError, isRepaired, severityOf } from '../../src/core/findings/finding';
import { dataFolder } from '../support/files';
import { exported, openFiles, withUploadFiles } from '../support/product';
import { tilesDigest } from './digest';

const blocks = (item) => isError(item) || severityOf(item) === 'upload';
const codesOf = (findings) => [...new Set(findings.map(({ code }) => code))].sort();
const previewOf = async (batch) => tilesDigest(await exported(batch, { dialect: 'rdetoolkit' }));

/** What the product says of a batch, and the data/ folders on which the toolkit must be run to test that. */
export async function predict(description) {
  const dropped = dataFolder(description);
  const { batch, findings } = await openFiles(dropped);
  const blocking = findings.filter(blocks);
  const prediction = {
    dropped,
    codes: codesOf(findings),
    errors: codesOf(findings.filter(isError)),
    isGreen: blocking.length === 0,
  };
  if (!blocking.every(isRepaired)) {
    // A misnamed or misread table can hide its cells from the toolkit, so its errors are also tried with those faults cured.
    const hidesCells = batch.table && prediction.errors.length > 0 && blocking.some(isRepaired);
    return {
      ...prediction,
      forced: hidesCells ? await withUploadFiles(dropped, batch, batch.table.origin.format) : undefined,
    };
  }

  const upload = await withUploadFiles(dropped, batch, description.uploadFormat);
  const again = await openFiles(upload);
  return {
    ...prediction,
    upload,
    preview: await previewOf(batch),
    uploadPreview: await previewOf(again.batch),
    uploadProblems: codesOf(again.findings.filter(blocks)),
    // The table's own tile holds the table's file, which cleaning changes.
    savesTable: batch.plan.template.config.saveTableFile,
    rowsPreview: await rowTiles(batch),
    uploadRowsPreview: await rowTiles(again.batch),
  };
}

async function rowTiles(batch) {
  return tilesDigest(
    Object.fromEntries(Object.entries(await exported(batch)).filter(([path]) => path.startsWith('data/divided/'))),
  );
}

/** The ways in which the promise is broken. `outcomeOf` gives the toolkit's outcome for a data/ folder. */
export function breaches(prediction, outcomeOf) {
  const { dropped, upload, forced, isGreen, errors, preview, uploadPreview, uploadProblems, savesTable } = prediction;
  const outcome = outcomeOf(dropped);
  const unlisted = errors.filter((code) => !CATALOGUE[code].toolkitGuesses);
  const keepsTiles = savesTable ? prediction.rowsPreview === prediction.uploadRowsPreview : preview === uploadPreview;
  return [
    isGreen &&
      outcome !== preview &&
      `false green: the toolkit ${outcome === 'failed' ? 'failed' : 'made other tiles'}`,
    upload &&
      outcomeOf(upload) !== uploadPreview &&
      `upload files: the toolkit ${outcomeOf(upload) === 'failed' ? 'failed' : 'made other tiles'}`,
    upload && !keepsTiles && 'upload files: their tiles are not the previewed ones',
    upload && uploadProblems.length > 0 && `upload files: not ready (${uploadProblems})`,
    outcome !== 'failed' &&
      unlisted.length > 0 &&
      (!forced || outcomeOf(forced) !== 'failed') &&
      `false red: ${unlisted}`,
  ].filter(Boolean);
}
