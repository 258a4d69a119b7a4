// docs/findings.md is generated here. After a change to the catalogue, run: npx vitest run findings-page --update
import { expect, test } from 'vitest';
import { CATALOGUE } from '../src/core/findings/catalogue';
import { QUIRKS } from '../src/core/toolkit/quirks';
import { WORDINGS } from '../src/i18n/findings';
import { PLACEHOLDER } from '../src/i18n/format';

const SECTIONS = [
  [
    'Errors',
    'The input breaks the published rules or cannot be read. Where the input is at fault, and not the browser or this app, the toolkit fails too.',
    (entry) => entry.severity === 'error' && !entry.toolkitGuesses,
  ],
  [
    'Errors that the toolkit may let through',
    'Here the toolkit can succeed by guessing or by losing data.',
    (entry) => entry.toolkitGuesses,
  ],
  [
    'Upload findings that are repaired',
    'The preview is right, and the upload files make RDE agree with it.',
    (entry) => entry.repaired,
  ],
  [
    'Upload findings that need you',
    'Valid by the documentation, but the toolkit refuses or misreads it.',
    (entry) => entry.severity === 'upload' && !entry.repaired,
  ],
  ['Warnings', 'Accepted, but probably not what was meant.', (entry) => entry.severity === 'warning'],
  ['Notes', 'Worth knowing.', (entry) => entry.severity === 'note'],
];

function lineOf(code) {
  const { en, ja } = WORDINGS[code];
  const message = en[1].replace(PLACEHOLDER, (_, name, _word, _one, many = '') => `‹${name}› ${many}`.trim());
  return `| \`${code}\` | ${en[0]}<br>${ja[0]} | ${message.replace(/[|*_<]/g, '\\$&')} |`;
}

test('docs/findings.md lists the catalogue', async () => {
  const sections = SECTIONS.map(([title, meaning, holds]) => {
    const lines = Object.keys(CATALOGUE)
      .filter((code) => holds(CATALOGUE[code]))
      .map(lineOf);
    return [`## ${title}`, '', meaning, '', '| Code | Title | Message |', '|---|---|---|', ...lines].join('\n');
  });
  const excused = Object.values(QUIRKS).flatMap(({ to, letsThrough }) =>
    letsThrough ? `| Up to ${to} | ${letsThrough.map((code) => `\`${code}\``).join(', ')} |` : [],
  );
  sections[1] += `\n\nOlder releases may let these through as well.\n\n| Releases | Codes |\n|---|---|\n${excused.join('\n')}`;
  const page = [
    '# Finding codes',
    'Generated from the catalogue by `npx vitest run findings-page --update`. Codes are stable.',
    'A finding counts as a warning, whatever its section here, where it breaks a published rule in a place that the toolkit does not read: see [templates.md](templates.md). So does one that only an older release would meet, while the template’s is unknown: see [releases.md](releases.md).',
    ...sections,
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../docs/findings.md');
});
