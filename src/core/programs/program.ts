// What is known of the program that a template runs on RDE, around the toolkit.

/** What a row's files must be. Extensions are in lower case, without their dot. */
export interface FileNeeds {
  /** One file of these types is the measurement. Without them, any file is. */
  types?: string[];
  isCaseSensitive?: boolean;
  /** The row needs a file of each of these names. */
  names?: string[];
  /** The row needs a second file of this type, named like the first. */
  companion?: string;
  /** `ignored`: registered, but not read. `reference`: subtracted, if it has the longer name. `read`: like the first. */
  second: 'ignored' | 'reference' | 'read' | 'fails';
  /** A file of another type beside it fails the job, or may, by the order in which a folder is listed. */
  refusesOthers?: boolean;
  /** A row that it cannot read is registered without results, and the job goes on. */
  skipsUnreadable?: boolean;
  /** It unpacks a row's ZIP, and registers the files inside. With `flat`, it does not look into folders there. */
  unpacksZips?: 'flat' | 'withFolders';
}

export interface DateHandling {
  key: string;
  /**
   * For a SmartTable row with no date. `failsOnBlank`: a blank cell fails the job, and with no column the row gets its
   * file's date. `copiesFirst`: it gets the first row's. `datesLastOnly`: with no column, only the last row gets one.
   */
  inTable?: 'failsOnBlank' | 'copiesFirst' | 'datesLastOnly';
  /** Without a date in the form, it writes the form over rows of an ExcelInvoice. */
  isNeededInForm?: boolean;
}

export interface Program {
  repository: string;
  commit: string;
  variant: string;
  release: string;
  /** It could not be run, so its facts come from reading it. */
  isReadOnly?: boolean;
  /** Digests of its Python files, of its `custom` fields and of its metadata items: see recognise.ts. */
  digests: { code: string; fields: string; metadata: string };
  /** The settings of rdeconfig.yaml that choose the variant, by their dotted names. */
  settings?: Record<string, string>;
  takesSmartTable: boolean;
  /** It registers the rows of an ExcelInvoice as they are written. */
  takesWorkbook: boolean;
  /** How to register, where it takes neither. */
  otherWay?: 'filesAlone' | 'ownWorkbook';
  /** Without them it takes any files, or none. */
  files?: FileNeeds;
  date?: DateHandling;
  /** It processes every row with the values that one row, or the form, has for these keys. */
  equalKeys?: string[];
  /** It fails without these, though the schema does not require them. */
  filledKeys?: string[];
}

/** Ways of writing a program that are known to spoil a SmartTable. */
export type SourceCause = 'writesMetadata' | 'readsRootInvoice' | 'countsFiles';

/** What is kept of a repository's program. This is a stored format: see docs/architecture.md. */
export interface ProgramSource {
  digest: string;
  causes: SourceCause[];
}

export interface ProgramMatch {
  program: Program;
  /** It is the very code that was run, or the user says that it is this template. Otherwise only its fields fit. */
  isSure: boolean;
}

export const programName = ({ repository, variant }: Program): string =>
  variant === 'template' ? repository : `${repository} ${variant}`;
