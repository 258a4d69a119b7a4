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
  return hash.digest('hex').slice(0, 12);
}

/** Covers the bytes and the place of every invoice.json, metadata.json and data file. */
export const tilesDigest = (files) =>
  digestOf(Object.fromEntries(Object.entries(files).filter(([path]) => TILE_FILE.test(path))));
