// Installs rdetoolkit's releases into an ignored folder, and runs them.

import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative, resolve } from 'node:path';
import { writeFolder } from '../support/files';

const HERE = import.meta.dirname;
const VENVS = resolve('.venv');
const PIP = ['install', '--quiet', '--disable-pip-version-check'];

/** A program of the virtual environment with the `old` or the `new` libraries, which is made if need be. */
export function pythonTool(libraries, name) {
  const venv = join(VENVS, libraries);
  const [wanted, installed] = [join(HERE, `libraries/${libraries}.txt`), join(venv, 'requirements.txt')];
  if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
    execFileSync('python3', ['-m', 'venv', '--clear', venv], { stdio: 'inherit' });
    execFileSync(join(venv, 'bin/pip'), [...PIP, '-r', wanted], { stdio: 'inherit' });
    writeFileSync(installed, readFileSync(wanted));
  }
  return join(venv, 'bin', name);
}

function packageFolder(name, version) {
  const folder = join(VENVS, name === 'rdetoolkit' ? 'releases' : name, version);
  if (!existsSync(folder)) {
    const args = [...PIP, '--no-deps', '--upgrade', '--target', `${folder}.partial`, `${name}==${version}`];
    execFileSync(pythonTool('old', 'pip'), args, { stdio: 'inherit' });
    renameSync(`${folder}.partial`, folder);
  }
  return folder;
}

/** What the toolkit left in the folder, by path, or nothing where it failed. */
function filesIn(folder) {
  if (!existsSync(join(folder, 'succeeded'))) return undefined;
  const entries = readdirSync(join(folder, 'data'), { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

/** Each folder holds RDE's data/ folder, and gets a file `succeeded` where the toolkit gets through. */
export function runInFolders({ release, libraries, chardet }, folders) {
  const packages = [packageFolder('rdetoolkit', release), ...(chardet ? [packageFolder('chardet', chardet)] : [])];
  execFileSync(pythonTool(libraries, 'python'), [join(HERE, 'run_toolkit.py'), release], {
    input: folders.join('\n'),
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { ...process.env, PYTHONPATH: packages.join(delimiter) },
  });
}

/** Runs one release on each of `batches`, which are the files of RDE's data/ folder. Gives `take` of what it leaves. */
export function runToolkit(environment, batches, take = (files) => files) {
  if (batches.length === 0) return [];
  const work = mkdtempSync(join(tmpdir(), 'conformance-'));
  const folders = batches.map((files, at) => {
    mkdirSync(join(work, String(at)));
    writeFolder(join(work, String(at), 'data'), files);
    return join(work, String(at));
  });
  runInFolders(environment, folders);
  const results = folders.map((folder) => take(filesIn(folder)));
  rmSync(work, { recursive: true });
  return results;
}
