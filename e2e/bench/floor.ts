// The least that the job could cost: papaparse, JSON.stringify, and a stored fflate ZIP of the same entries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { fourDigits, TILE_FOLDERS } from '../../src/core/toolkit/layout';

export function floorSeconds(folder) {
  const data = unzipSync(readFileSync(join(folder, 'inputdata/data.zip')));
  const base = JSON.parse(readFileSync(join(folder, 'invoice/invoice.json'), 'utf8'));
  const csv = readFileSync(join(folder, 'inputdata/smarttable_bench.csv'), 'utf8');
  const start = performance.now();
  const [, keys, ...rows] = Papa.parse(csv, { skipEmptyLines: true }).data;
  const entries = {};
  rows.forEach((cells, at) => {
    const tile = `data/divided/${fourDigits(at + 1)}`;
    const section = (prefix) =>
      Object.fromEntries(keys.flatMap((key, column) => (key.startsWith(prefix) ? [[key, cells[column]]] : [])));
    for (const name of TILE_FOLDERS)
      if (!['invoice', 'meta', 'raw'].includes(name)) entries[`${tile}/${name}/`] = new Uint8Array();
    entries[`${tile}/invoice/invoice.json`] = strToU8(JSON.stringify({ ...base, custom: section('custom/') }, null, 4));
    entries[`${tile}/meta/metadata.json`] = strToU8(
      JSON.stringify({ constant: section('meta/'), variable: [] }, null, 4),
    );
    entries[`${tile}/raw/scan.txt`] = data[cells[2]];
    entries[`data/temp/${at}.csv`] = strToU8(`${keys}\n${cells}\n`);
  });
  zipSync(entries, { level: 0 });
  return (performance.now() - start) / 1000;
}
