import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from './support/command';
import { dataFolder, writeFolder } from './support/files';
import { exported, openFiles } from './support/product';
import { MIXED_WEEK } from './support/weeks';

const codesIn = ({ stdout }) => JSON.parse(stdout).findings.map(({ code }) => code);

test('plan writes a job folder for each upload, where check finds problems and names it', () => {
  const { run, path } = workspace(dataFolder(MIXED_WEEK));
  const checked = run('check data --toolkit 1.4.2 --json');
  expect([checked.status, JSON.parse(checked.stdout).verdict]).toEqual([1, 'problems']);
  expect(codesIn(checked)).toContain('plan-would-help');
  const planned = run('plan data --toolkit 1.4.2 --out out --json');
  expect([planned.status, JSON.parse(planned.stdout).verdict]).toEqual([0, 'ready-when-cleaned']);
  expect(
    JSON.parse(planned.stdout)
      .uploads.flatMap(({ rows }) => rows)
      .sort(),
  ).toEqual([3, 4, 5, 6]);
  expect(readdirSync(path('out'))).toEqual(['upload-1', 'upload-2']);
  expect(readdirSync(path('out/upload-2/data'))).toEqual(['inputdata', 'invoice', 'tasksupport']);
  expect(run('plan data --toolkit 1.7.1 --out out').status).toBe(2);
});

test('a plan that fails leaves no files', () => {
  const damaged = dataFolder(MIXED_WEEK);
  damaged['inputdata/data.zip'].write('X', damaged['inputdata/data.zip'].indexOf('data of d.xy'));
  const invalid = workspace(dataFolder({ rows: [['custom/cycle'], ['many']] }));
  expect([invalid.run('plan data --out out').status, existsSync(invalid.path('out'))]).toEqual([1, false]);
  const { run, path } = workspace(damaged);
  expect([run('plan data --toolkit 1.4.2 --out out').status, existsSync(path('out'))]).toEqual([2, false]);
});

test('compare takes a finished job folder in place of a download', async () => {
  const files = dataFolder(MIXED_WEEK);
  const { run, path } = workspace(files);
  const tiles = Object.entries(await exported((await openFiles(files)).batch, { dialect: 'rdetoolkit' }));
  writeFolder(path('job/data'), files);
  writeFolder(path('job'), Object.fromEntries(tiles.filter(([name]) => !name.endsWith('/'))));
  expect(run('compare data job').stdout).toContain('4 of 4');
  writeFolder(path('job/data'), { 'job.failed': 'ErrorCode=1' });
  expect(run('compare data job').status).toBe(1);
});

test('--version is the package’s', () => {
  expect(workspace().run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test('a setup of version 2 brings its mapping, what was typed, and the record of its upload', () => {
  const log = 'File,Sample,Temperature,Cycle\nscans/a.xy,ZnO,3S0,1\nscans/c.xy,ITO,500,3\n';
  const { run, path } = workspace({
    'log.csv': log,
    'scans/a.xy': 'a',
    'scans/c.xy': 'c',
    'setup.json': readFileSync('e2e/fixtures/setup-v2.json'),
  });
  const planned = run('plan data/log.csv data/scans data/setup.json --out out --json');
  expect(
    JSON.parse(planned.stdout)
      .findings.filter(({ code }) => code === 'match-doubtful')
      .map(({ row }) => row),
  ).toEqual([2]);
  expect(planned.status).toBe(1);
  expect(readFileSync(path('out/upload-1/data/inputdata/smarttable_log.csv'), 'utf8')).toContain(
    'scans/a.xy,ZnO,350,1',
  );
});
