// docs/releases.md is generated here. After a change to the quirks, run: npx vitest run releases-page --update
import { expect, test } from 'vitest';
import { QUIRKS } from '../src/core/toolkit/quirks';
import { NEWEST, OLDEST, RELEASES } from '../src/core/toolkit/releases';
import { QUIRK_NOTES } from './conformance/quirk-notes';

function rangeOf({ from = OLDEST, to = NEWEST, chardet }) {
  if (chardet)
    return `chardet ${Object.entries(chardet)
      .map((bound) => bound.join(' '))
      .join(', ')}`;
  return from === to ? from : `${from} to ${to}`;
}

function tableOf(headings, names, cellsOf) {
  const lines = names.map((name) => [rangeOf(QUIRKS[name]), ...cellsOf(QUIRK_NOTES[name]), `\`${name}\``]);
  return [headings, headings.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

test('docs/releases.md lists the quirks', async () => {
  const names = Object.keys(QUIRKS);
  const spoiling = names.filter((name) => QUIRK_NOTES[name][1]);
  const harmless = names.filter((name) => !spoiling.includes(name));
  const page = `# rdetoolkit’s releases

Generated from the quirk table by \`npx vitest run releases-page --update\`.

RDE has no one toolkit: each template pins its own release. Preflight supports the ${RELEASES.length} releases from ${OLDEST} to ${NEWEST}.
Before 1.3.0 there is no SmartTable mode, and 1.3.0 to 1.3.3 register values as text or fail, so neither is ever ready.
A newer release is checked as ${NEWEST}, with a note.

## Naming the release

The picker in the page, or \`--toolkit\`, outranks a \`requirements.txt\` or \`pyproject.toml\` that pins rdetoolkit. A range
like \`~=1.4.0\`, or several pins under markers, narrows the releases, and the batch is checked for the newest of them. The
quirks of every version of chardet that the file allows count.

| | Release known | Release unknown |
| --- | --- | --- |
| Errors and \`upload\` findings | That release’s, on their cells | Those of ${NEWEST} |
| Quirks of other releases | Not shown | One warning each, which lists its cells |
| The verdict | Names the release | Says from which release it holds |
| The upload files | Repair what that release needs | Make every repair that is harmless on all |

The preview means the same on every release. \`null\`, \`""\` and an absent field count as one, except that the server
refuses a new sample whose ID is \`""\` (rdetoolkit’s notes on 1.6.3). Two repairs leave a new sample with no \`sampleId\`
at all. The toolkit’s schema allows that; it has not been tried on RDE’s server.

## What goes wrong, and what avoids it

${tableOf(['Releases', 'What happens', 'What avoids it', 'Quirk'], spoiling, (notes) => notes)}

## Differences that change no value

The \`rdetoolkit\` dialect follows these, and no finding mentions them.

${tableOf(['Releases', 'What happens', 'Quirk'], harmless, ([effect]) => [effect])}
`;
  await expect(page).toMatchFileSnapshot('../docs/releases.md');
});
