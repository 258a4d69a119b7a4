import { NEWEST, RELEASES } from '../../src/core/toolkit/releases';
import { Toolkit } from '../../src/core/toolkit/toolkit';

const CHARDET = { old: '5.2.0', new: '7.7.0' };
const environment = (release, libraries) => ({
  name: libraries === 'new' ? `${release}+new` : release,
  release,
  libraries,
  // A template's requirements.txt says as much.
  pins: { file: 'requirements.txt', rdetoolkit: release, chardet: CHARDET[libraries] },
});

/** Each release with the libraries of its day, and the newest also with today's. */
export const ENVIRONMENTS = [...RELEASES.map((release) => environment(release, 'old')), environment(NEWEST, 'new')];
export const TODAY = ENVIRONMENTS.at(-1);
export const environmentNamed = (name) => ENVIRONMENTS.find((each) => each.name === name);

export const hasQuirk = ({ pins }, quirk) => new Toolkit(pins.rdetoolkit, pins.chardet).has(quirk);

/** The pairs of neighbouring environments of which only one has the quirk. */
export const boundariesOf = (quirk) =>
  ENVIRONMENTS.slice(1)
    .map((later, at) => [ENVIRONMENTS[at], later])
    .filter(([earlier, later]) => hasQuirk(earlier, quirk) !== hasQuirk(later, quirk));
