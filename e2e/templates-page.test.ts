import { expect, test } from 'vitest';
import { typesText } from '../src/core/batch/check-program-files';
import { programName } from '../src/core/programs/program';
import { PROGRAMS } from '../src/core/programs/public-programs';

const code = (keys) => keys.map((key) => `\`${key}\``).join(', ');

function wayOf({ takesSmartTable, takesWorkbook, otherWay }) {
  if (otherWay === 'ownWorkbook') return 'No table works. The template takes only a workbook of its own format.';
  if (otherWay) return 'No table works. Upload each measurement’s file by itself, and enter its values in the form.';
  if (!takesSmartTable) return 'A SmartTable does not work, so Preflight writes an ExcelInvoice.';
  return takesWorkbook
    ? 'A SmartTable works, and so does an ExcelInvoice.'
    : 'A SmartTable works. An ExcelInvoice loses the data names.';
}

const SECOND_FILE = {
  ignored: 'Of two, only one is read.',
  reference: 'A second one with a name of another length is the reference.',
  read: 'It may have several.',
  fails: 'A second one can fail the upload.',
};

function filesOf(files) {
  if (!files) return ['A row may have any files, or none.'];
  if (files.names) return [`Each row needs three files, named ${typesText(files)}.`];
  return [
    `Each row needs a file${files.types ? ` of type ${typesText(files)}` : ''}.`,
    SECOND_FILE[files.second],
    files.companion && `It also needs a .${files.companion} file of the same name.`,
    files.refusesOthers && 'It must have no other files.',
    files.skipsUnreadable && 'A row without one is registered with no results.',
    files.unpacksZips && 'A row may give its files as one ZIP, which is unpacked.',
  ];
}

const DATES = {
  failsOnBlank: 'In a SmartTable, fill in every date, or have no date column.',
  copiesFirst: 'In a SmartTable, a row without a date gets the first row’s.',
  datesLastOnly: 'In a SmartTable without a date column, only the last row gets its file’s date.',
};

function sectionOf(program) {
  const { repository, commit, release, isReadOnly, otherWay, files, date, equalKeys, filledKeys } = program;
  const sentences = [
    wayOf(program),
    ...(otherWay ? [] : filesOf(files)),
    DATES[date?.inTable],
    date?.isNeededInForm && 'An ExcelInvoice needs a date in the form.',
    filledKeys && `Every row needs ${code(filledKeys)}.`,
    equalKeys && `The rows of one upload must agree in ${code(equalKeys)}, so the plan splits them.`,
  ];
  const seen = `It runs rdetoolkit ${release}, and was ${isReadOnly ? 'only read' : 'run'} at [${commit}](https://github.com/nims-mdpf/${repository}/tree/${commit}).`;
  return `## ${programName(program)}\n\n${[...sentences.filter(Boolean), seen].join(' ')}`;
}

test('docs/public-templates.md says how to register many rows with each public template', async () => {
  const page = `# NIMS’s public templates

On RDE, a batch goes through the template’s own program, which can need more than the toolkit does. This page is made
from the table in \`src/core/programs/public-programs.ts\`. Its facts come from the ${PROGRAMS.length} templates that NIMS publishes at
[nims-mdpf](https://github.com/nims-mdpf), run on their own pins with made-up data files, unless marked as read. What is deployed may differ.

Drop the template’s repository, and Preflight knows the program by its code. With only a download or the template’s files, it
says which template the fields look like and gives warnings, until you confirm the match. None of these programs keeps a
\`meta/\` value.

${PROGRAMS.map(sectionOf).join('\n\n')}
`;
  await expect(page).toMatchFileSnapshot('../docs/public-templates.md');
});
