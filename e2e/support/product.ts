// Drives core as the worker and the command line do.
import { strFromU8, unzipSync } from 'fflate';
import { Batch } from '../../src/core/batch/batch';
import { Intake } from '../../src/core/intake/intake';
import { writeJson } from '../../src/core/json/value';
import { writeDivided } from '../../src/core/output/divided';
import { cleanedFiles, uploadedArchives, uploadTable, writeUploadZip } from '../../src/core/output/upload-files';
import { plannedFiles } from '../../src/core/uploads/planned-files';
import { uploadPlanOf } from '../../src/core/uploads/upload-plan';
import { formOf } from '../../src/core/uploads/upload-values';
import { dataFolder } from './files';

export const inputsOf = (files) =>
  Object.entries(files).map(([path, bytes]) => ({ id: path, path, data: new Blob([bytes]) }));

/** `pins` stands for a requirements.txt beside the files. */
export async function openFiles(files, { pins, ...options } = {}) {
  const intake = new Intake();
  const drop = await intake.read(inputsOf(files), options);
  const batch = new Batch({ pins, ...(await intake.inputsOf(drop.accepted, drop.table)) }, { table: drop.table });
  const all = [...drop.findings, ...batch.findings()];
  return { batch, drop, findings: all.filter(({ older }) => !older), olderWarnings: all.filter(({ older }) => older) };
}

export const openBatch = (description, options) => openFiles(dataFolder(description), options);

export async function collect(write) {
  const chunks = [];
  await write(async (chunk) => void chunks.push(chunk));
  return Buffer.concat(chunks);
}

export async function exported(batch, options = {}) {
  const settings = { dialect: 'documented', includeFiles: true, validOnly: false, isTableAsDropped: true, ...options };
  return unzipSync(await collect((sink) => writeDivided(batch, settings, sink)));
}

export const jsonIn = (entries, path) => JSON.parse(strFromU8(entries[path]));
export const invoiceIn = (entries, tile) =>
  jsonIn(entries, `data/divided/${String(tile).padStart(4, '0')}/invoice/invoice.json`);

/** The data/ folder with the upload files in place of the dropped ones. */
export async function withUploadFiles(files, batch, format) {
  const table = uploadTable(batch, { format, validOnly: false });
  const folder = Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith('inputdata/')));
  folder[`inputdata/${table.name}`] = Buffer.from(table.bytes);
  const archives = uploadedArchives(batch);
  for (const [at, { name }] of cleanedFiles(batch).zips.entries()) {
    folder[`inputdata/${name}`] = await collect((sink) => writeUploadZip(batch, archives[at], sink));
  }
  return folder;
}

/** RDE's data/ folder for each of the plan's uploads. `files` are those that the batch was opened from. */
export async function plannedJobs(files, batch, format?) {
  const { uploads } = uploadPlanOf(batch);
  const support = Object.entries(files).filter(([path]) => path.startsWith('tasksupport/'));
  const jobs = [];
  for (const [at, upload] of uploads.entries()) {
    const job = {
      ...Object.fromEntries(support),
      'invoice/invoice.json': Buffer.from(writeJson(formOf(batch, upload))),
    };
    for (const { name, write } of plannedFiles(batch, uploads, at, { format, validOnly: false }))
      job[`inputdata/${name}`] = await collect(write);
    jobs.push(job);
  }
  return jobs;
}
