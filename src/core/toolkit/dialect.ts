/** The places where RDE's documentation and its toolkit disagree. Findings are the same in both. */
export interface Dialect {
  /** The toolkit puts the last row's tile in `data/` itself; the documentation leaves the base invoice there. */
  lastRowAtRoot: boolean;
  firstCsvNumber: number;
  newSampleId: '' | null;
  ownsEverySample: boolean;
  defaultRawFolder: 'raw' | 'nonshared_raw';
  /** The toolkit's description step turns null into "", and gives up in silence where it meets anything unexpected. */
  fragileDescription: boolean;
}

export const DIALECTS = {
  documented: {
    lastRowAtRoot: false,
    firstCsvNumber: 1,
    newSampleId: '',
    ownsEverySample: false,
    defaultRawFolder: 'raw',
    fragileDescription: false,
  },
  rdetoolkit: {
    lastRowAtRoot: true,
    firstCsvNumber: 0,
    newSampleId: null,
    ownsEverySample: true,
    defaultRawFolder: 'nonshared_raw',
    fragileDescription: true,
  },
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof DIALECTS;
