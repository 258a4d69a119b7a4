import { describe, expect, test } from 'vitest';
import { csvOf } from '../../e2e/support/files';
import { oldDownload } from '../../e2e/support/sources';
import { openAndFollow } from '../../e2e/support/steps';
import { mapColumns } from '../core/steps/table-steps';
import { savedSetupOf } from './saved-setup';

describe('a log that is like a remembered one', () => {
  const logWith = (heading) =>
    csvOf([
      ['Name', 'Memo', 'Code', heading],
      ['a', 'x', 'aa', '1'],
    ]);
  const keys = ['basic/dataName', 'custom/note', 'custom/code', 'custom/cycle'];

  async function remembered(files, setups) {
    const { batch } = await openAndFollow({ ...oldDownload(), ...files });
    mapColumns(batch, keys);
    return savedSetupOf(batch, undefined, setups);
  }

  test('gets a setup of its own, unless it has the same headings', async () => {
    const first = await remembered({ 'xrd.csv': logWith('Cycle') }, []);
    expect((await remembered({ 'film.csv': logWith('Pass') }, [first])).name).toBe(`${first.name} (film)`);
    expect((await remembered({ 'xrd_0412.csv': logWith('Cycle') }, [first])).name).toBe(first.name);
  });

  test('leaves the other’s columns in a setup that they share', async () => {
    const first = await remembered({ 'xrd.csv': logWith('Cycle') }, []);
    const shared = await remembered({ 'film.csv': logWith('Pass'), 's.json': await first.file.text() }, [first]);
    expect(shared.name).toBe(first.name);
    const { batch } = await openAndFollow({ 'xrd.csv': logWith('Cycle'), 's.json': await shared.file.text() });
    expect(batch.table.columns.map(({ key }) => key)).toEqual(keys);
  });
});
