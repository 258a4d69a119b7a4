import { randomUUID } from 'node:crypto';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { mkdir, open, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { isClutter } from '../core/files/clutter';
import type { FileData, InputFile } from '../core/files/input-file';
import { findingOfFailure, Refusal } from '../core/findings/refusal';
import type { Sink } from '../core/output/zip-writer';
import { CommandError, reasonOf } from './terminal';

/** Node's own `openAsBlob` misreports the size of a file past 4 GB. */
function fileData(path: string, size: number): FileData {
  const read = async (start: number, end: number): Promise<ArrayBuffer> => {
    const bytes = new Uint8Array(Math.max(0, end - start));
    const file = await open(path);
    try {
      const { bytesRead } = await file.read(bytes, 0, bytes.length, start);
      return bytesRead === bytes.length ? bytes.buffer : bytes.buffer.slice(0, bytesRead);
    } finally {
      await file.close();
    }
  };
  return { size, slice: (start, end) => ({ arrayBuffer: () => read(start, end) }) };
}

/** The files at `paths`, named as a drop on the page would name them. A file's `id` is its real path. */
export async function filesAt(paths: string[], { keepsClutter = false } = {}): Promise<InputFile[]> {
  const found = new Map<string, InputFile>();
  const collect = async (location: string, path: string, parents: string[]): Promise<void> => {
    const id = await realpath(location);
    const status = await stat(id);
    if (status.isFile() && !found.has(location))
      found.set(location, { id, path, data: fileData(id, status.size), modified: status.mtimeMs });
    if (!status.isDirectory() || parents.includes(id)) return;
    for (const name of (await readdir(id)).sort()) {
      // A link that leads nowhere is no file.
      if ((keepsClutter || !isClutter(name)) && existsSync(join(id, name)))
        await collect(join(location, name), `${path}/${name}`, [...parents, id]);
    }
  };
  for (const path of paths) {
    await collect(resolve(path), basename(resolve(path)), []).catch((failure: unknown) => {
      throw new Refusal(findingOfFailure(failure, path));
    });
  }
  return [...found.values()];
}

export async function refuseToOverwrite(path: string, inputs: InputFile[]): Promise<void> {
  const real = await realpath(path).catch(() => undefined);
  if (inputs.some(({ id }) => id === real)) throw new CommandError('overwritesInput', { path });
}

/** A file and how to write it, or an empty folder. */
export type Output = [path: string, write?: (sink: Sink) => Promise<void>];

async function writeFile(path: string, write: (sink: Sink) => Promise<void>): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'wx');
  await write((chunk) => file.writeFile(chunk)).finally(() => file.close());
}

/** Has `work` write under a temporary name in `folder`, so that a failure never leaves something that looks complete. */
async function withPartial(folder: string, path: string, work: (partial: string) => Promise<void>): Promise<void> {
  const partial = join(folder, `.${randomUUID()}.partial`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(partial, { force: true, recursive: true });
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', abandon).once('SIGTERM', abandon);
  try {
    await work(partial);
  } catch (failure) {
    throw failure instanceof Refusal ? failure : new CommandError('cannotWrite', { path, reason: reasonOf(failure) });
  } finally {
    await rm(partial, { force: true, recursive: true }).catch(() => undefined);
    process.off('SIGINT', abandon).off('SIGTERM', abandon);
  }
}

export function writeWhole(path: string, write: (sink: Sink) => Promise<void>): Promise<void> {
  return withPartial(dirname(path), path, async (partial) => {
    await writeFile(partial, write);
    await rename(partial, path);
  });
}

/** Writes all the folders or none. An earlier plan's folder among them would have its rows go up twice. */
export async function writeFolders(out: string, folders: Map<string, Output[]>): Promise<void> {
  if (folders.size === 0) return;
  const earlier = (await readdir(out).catch(() => [])).find((name) => /^upload-\d+$/.test(name));
  if (earlier !== undefined) throw new CommandError('holdsPlan', { path: join(out, earlier) });
  await withPartial(out, out, async (partial) => {
    for (const [folder, outputs] of folders) {
      for (const [path, write] of outputs) {
        const place = join(partial, folder, path);
        await (write ? writeFile(place, write) : mkdir(place, { recursive: true }));
      }
    }
    // Without a pause, so that no signal comes between them.
    for (const folder of folders.keys()) renameSync(join(partial, folder), join(out, folder));
  });
}
