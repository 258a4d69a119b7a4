import { rmSync, truncateSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { CRATE_CONTEXT, SPECIFICATION } from '../src/core/crate/graph';
import { CRATE_BATCH, detailsFor, ORG } from './support/crate';
import { writeFolder } from './support/files';
import { expect, test } from './support/page';
test('packages a batch, sees the result valid, and catches a changed file', async ({ app, page }) => {
  await app.load(CRATE_BATCH);
  await page.getByRole('tab', { name: 'RO-Crate' }).click();
  await page.getByLabel('Include RO-Crate metadata').check();
  await page.getByLabel('Licence').selectOption('CC BY 4.0');
  await app.button('Organisation').click();
  const organisation = page.getByRole('group', { name: 'Organisation' });
  await organisation.getByLabel(/^Name/).fill('Example Funder');
  await organisation.getByLabel('URL').fill('example');
  await expect(organisation.getByLabel('URL')).toHaveAccessibleDescription(/not a URL/);
  await app.button('Download invoices').click();
  await expect(page.getByText('Mend the crate’s details first')).toBeVisible();

  await page.getByLabel('Funder profile').selectOption('METI');
  await page.getByRole('combobox', { name: /^Funder \*/ }).selectOption('Example Funder');
  for (const typed of ['', ORG]) await organisation.getByLabel('URL').fill(typed);
  await expect(page.getByLabel('Licence *')).toHaveCount(0);
  await page.getByLabel('Access rights').selectOption('Open access');
  await expect(page.getByLabel('Licence *')).toHaveAccessibleDescription(/required when/);
  await app.button('Remove DMP entry 1').click();
  await app.button('Remove', app.dialog).click();
  await expect(page.getByText('Details are valid')).toBeVisible();
  expect(JSON.parse((await app.download(app.button('Save details'))).bytes)).toMatchObject({
    version: 1,
    profile: 'meti',
    plan: { funder: ORG },
  });

  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Continue').click();
  const { name, bytes } = await app.download(app.button('Download invoices'));
  await app.pick({ [name]: bytes });
  await expect(app.verdict).toContainText(/Valid crate 2 not checked/);
  await expect(page.getByRole('region', { name: 'Not checked' })).toContainText('whether this URL answers');

  await app.pick({
    [name]: zipSync({ ...unzipSync(bytes), 'data/divided/0002/raw/b.bin': Buffer.from('DATA OF b.bin') }),
  });
  await expect(app.verdict).toContainText('1 problem');
  await app.button(/b.bin, sha256/, app.problems).click();
  const entity = page.getByRole('region', { name: 'Entity', exact: true });
  await expect(entity).toContainText('has changed since the crate was made');
  await app.button('./ Dataset', entity).click();
  await app.button(/^https:\/\/example.org\/funder/, entity).click();
  await expect(entity).toContainText('Example Funder');

  await page.getByLabel('Choose #METI-DMP').check();
  await app.button('Check chosen (1)').click();
  await expect(app.verdict).toContainText('The chosen entities are valid');
  await app.button('Close').click();
  await expect(app.verdict).toContainText('Ready to upload');
});

test('checks an ordinary crate from its folder, with progress that can be cancelled', async ({ app, page }, info) => {
  const root = {
    '@id': './',
    '@type': 'Dataset',
    name: 'a',
    description: 'b',
    license: 'c',
    datePublished: '2026',
    hasPart: { '@id': 'large.bin' },
  };
  const descriptor = {
    '@id': 'ro-crate-metadata.json',
    '@type': 'CreativeWork',
    about: { '@id': './' },
    conformsTo: { '@id': SPECIFICATION },
  };
  const graph = [descriptor, root, { '@id': 'large.bin', '@type': ['File', 'ImageObject'], sha256: '0'.repeat(64) }];
  writeFolder(info.outputPath('crate'), {
    'ro-crate-metadata.json': JSON.stringify({ '@context': CRATE_CONTEXT, '@graph': graph }),
    'large.bin': '',
  });
  truncateSync(info.outputPath('crate/large.bin'), 20e9);
  await page.locator('input[webkitdirectory]').setInputFiles(info.outputPath('crate'));
  await expect.poll(() => page.getByRole('progressbar').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await app.button('Cancel').click();
  await expect(app.verdict).toContainText('Not checked');
  await page.getByLabel('Choose ./').check();
  await app.button('Check chosen (1)').click();
  await expect(app.verdict).toContainText('The chosen entities are valid');
  rmSync(info.outputPath('crate'), { recursive: true });
});

test('the plan offers an organisation and a field that were already typed', async ({ app, page }) => {
  const organisation = { '@type': 'Organization', '@id': 'https://example.org/lab', name: 'Example Lab' };
  const details = { ...detailsFor('cao'), plan: { keyword: 'Ceramics' }, entries: [{}], entities: [organisation] };
  await app.load({ rows: [['basic/dataName'], ['a']], files: { 'crate-details.json': JSON.stringify(details) } });
  await app.tab('RO-Crate').click();
  await expect(page.locator('datalist option[value=Ceramics]')).toHaveCount(1);
  await page.getByRole('combobox', { name: 'Hosting institution' }).selectOption({ label: 'Example Lab' });
  await expect(page.getByText('Hosting institution: Example Lab')).toBeVisible();
});
