/** A loop, since a callback for each byte of a long table would freeze the page. */
export function startsWithBytes(bytes: Uint8Array, start: ArrayLike<number>): boolean {
  for (let at = 0; at < start.length; at++) if (bytes[at] !== start[at]) return false;
  return true;
}
