import type { IHasher } from 'hash-wasm';

/** The checksum of what the hasher has taken in, as the number that a ZIP holds. */
export const crcOf = (hasher: IHasher): number => parseInt(hasher.digest(), 16);
