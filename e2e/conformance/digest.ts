import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';

const TILE_FILE = /^data\/(divided\/\d+\/)?(invoice\/invoice\.json$|meta\/metadata\.json$|(nonshared_)?raw\/.)/;

/** A ZIP's bytes depend on the clock and the time zone, so it counts by what it holds. */
function contentOf(path, bytes) {
  try {
    return /\.(zip|xlsx|ods)$/i.test(path) ? digestOf(unzipSync(bytes)) : bytes;
  } catch {
    return bytes;
  }
}

export function digestOf(files) {
  const hash = createHash('sha256');
  for (const path of Object.keys(files).sort()) hash.update(`\0${path}\0`).update(contentOf(path, files[path]));
  return hash.digest('hex').slice(0, 8);
}

/** Covers the bytes and the place of every invoice.json, metadata.json and data file. */
const tilesDigest = (files) =>
  digestOf(Object.fromEntries(Object.entries(files).filter(([path]) => TILE_FILE.test(path))));

/** A JSON value without what says nothing, and with its keys in order. An attribute with no value says nothing. */
export function essence(value) {
  if (Array.isArray(value)) value = value.filter((entry) => !entry?.termId || entry.value).map(essence);
  else if (value && typeof value === 'object') {
    const entries = Object.entries(value).map(([name, part]) => [name, essence(part)]);
    value = Object.fromEntries(entries.filter(([, part]) => part !== undefined).sort(([a], [b]) => (a < b ? -1 : 1)));
  }
  return value === null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0)
    ? undefined
    : value;
}

/** Covers what the rows' tiles mean, whatever their folders and the spelling of their JSON. */
export function meaningDigest(files) {
  const tiles = new Map();
  for (const [path, bytes] of Object.entries(files).filter(([each]) => TILE_FILE.test(each))) {
    const [, folder, name] = /^(data\/(?:divided\/\d+\/)?)(.*)$/s.exec(path);
    // Releases differ in how many line breaks they strip from the start of a description.
    const json =
      /^(invoice|meta)\//.test(name) &&
      JSON.parse(
        Buffer.from(bytes)
          .toString()
          .replace(/("description": ")(\\n)+/, '$1'),
      );
    tiles.set(folder, { ...tiles.get(folder), [name]: json ? JSON.stringify(essence(json)) : bytes });
  }
  const ofRows = [...tiles.values()].filter((tile) => !/"dataName":"smarttable_/.test(tile['invoice/invoice.json']));
  return digestOf({ tiles: ofRows.map(digestOf).sort().join() });
}

/** RDE's server takes an empty ID for that of a sample which does not exist. */
const hasEmptySampleId = (files) =>
  Object.entries(files).some(
    ([path, bytes]) =>
      TILE_FILE.test(path) && path.endsWith('/invoice.json') && Buffer.from(bytes).includes('"sampleId": ""'),
  );

/** `failed`, `refused` by the server, or the digests of the tiles' bytes and of their meaning. */
export function outcomeOf(files) {
  if (!files) return 'failed';
  return hasEmptySampleId(files) ? 'refused' : `${tilesDigest(files)}:${meaningDigest(files)}`;
}
