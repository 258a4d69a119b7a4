// Installs rdetoolkit into an ignored virtual environment, and runs it.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { tilesDigest } from './digest';

const HERE = import.meta.dirname;
const VENV = resolve('.venv');
export const venvTool = (name) => join(VENV, 'bin', name);

export function installToolkit() {
  const [requirements, installed] = [join(HERE, 'requirements.txt'), join(VENV, 'requirements.txt')];
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(requirements))) return;
  execFileSync('python3', ['-m', 'venv', VENV], { stdio: 'inherit' });
  execFileSync(venvTool('pip'), ['install', '--quiet', '--disable-pip-version-check', '-r', requirements], {
    stdio: 'inherit',
  });
  writeFileSync(installed, readFileSync(requirements));
}

/** Each folder holds RDE's data/ folder. */
export function runToolkit(folders) {
  execFileSync(venvTool('python'), [join(HERE, 'run_toolkit.py')], {
    input: folders.join('\n'),
    stdio: ['pipe', 'inherit', 'inherit'],
  });
}

/** `failed`, or a digest of the tiles that the toolkit left in the folder. */
export function outcomeIn(folder) {
  if (!existsSync(join(folder, 'succeeded'))) return 'failed';
  const files = readdirSync(join(folder, 'data'), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return tilesDigest(Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path)])));
}
