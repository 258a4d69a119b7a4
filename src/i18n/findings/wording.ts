import type { Code } from '../../core/findings/catalogue';
import type { Language } from '../format';

/** A short title for the cause, then what is wrong and what to do. */
export type Wording = Record<Language, [title: string, message: string]>;
export type Wordings = Partial<Record<Code, Wording>>;
