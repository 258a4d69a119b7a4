// What the user says of the project. This is a stored format: see docs/crates.md.
import { DETAILS_FORMAT } from '../intake/crate-signs';

export const DETAILS_VERSION = 1;
export const PROFILES = ['base', 'cao', 'amed', 'meti', 'ginfork'] as const;
export type Profile = (typeof PROFILES)[number];

/** By property name, as typed. A link is its target's `@id`, and a list has one item a line. */
export type Values = Record<string, string | undefined>;

export interface CrateDetails {
  format: typeof DETAILS_FORMAT;
  version: number;
  profile: Profile;
  /** Suits strict RO-Crate validators, at the price of NII-DG's library. */
  declaresTerms: boolean;
  project: Values;
  /** The DMP's metadata, or GIN's monitoring. */
  plan: Values;
  /** The DMP's entries. Each has `tiles`, like `1-4, 7`; left blank, it covers the tiles that no other does. */
  entries: Values[];
  /** People, organisations and the like. Each has its `@type`. */
  entities: Values[];
}

export const NO_DETAILS: CrateDetails = {
  format: DETAILS_FORMAT,
  version: DETAILS_VERSION,
  profile: 'base',
  declaresTerms: false,
  project: {},
  plan: {},
  entries: [],
  entities: [],
};
