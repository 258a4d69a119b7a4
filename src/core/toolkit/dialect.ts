import { type QuirkName, QUIRKS } from './quirks';
import { Toolkit } from './toolkit';

export const DIALECT_NAMES = ['documented', 'rdetoolkit'] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** The ways of writing the same tiles. Findings are the same in all of them, and so is what each value means. */
export interface Dialect {
  /** Which row's tile is in `data/` itself. The documentation leaves the base invoice there. */
  rowAtRoot?: 'first' | 'last';
  /** The table's own tile, where it has one, takes that place from the rows. */
  tableAtRoot: boolean;
  firstCsvNumber: number;
  newSampleId: '' | null;
  ownsEverySample: boolean;
  defaultRawFolder: 'raw' | 'nonshared_raw';
  /** The toolkit's description step turns null into "", and gives up in silence where it meets anything unexpected. */
  fragileDescription: boolean;
  /** Whether it writes as a release with this quirk does, where that changes no meaning. */
  follows: (quirk: QuirkName) => boolean;
}

const DOCUMENTED: Dialect = {
  tableAtRoot: true,
  firstCsvNumber: 1,
  newSampleId: '',
  ownsEverySample: false,
  defaultRawFolder: 'raw',
  fragileDescription: false,
  follows: () => false,
};

export function dialectOf(name: DialectName, toolkit: Toolkit): Dialect {
  if (name === 'documented') return DOCUMENTED;
  const quirks = new Set((Object.keys(QUIRKS) as QuirkName[]).filter((quirk) => toolkit.has(quirk)));
  return {
    rowAtRoot: quirks.has('firstRowAtRoot') ? 'first' : 'last',
    tableAtRoot: quirks.has('tableTileAtRoot'),
    firstCsvNumber: 0,
    newSampleId: null,
    ownsEverySample: true,
    defaultRawFolder: 'nonshared_raw',
    fragileDescription: true,
    follows: (quirk) => quirks.has(quirk),
  };
}

/** Rows are checked as the newest release writes them. What another release would do otherwise is a finding. */
export const CHECKED_DIALECT = dialectOf('rdetoolkit', new Toolkit());
