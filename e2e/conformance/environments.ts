import { NEWEST, RELEASES } from '../../src/core/toolkit/releases';
import { Toolkit } from '../../src/core/toolkit/toolkit';

const CHARDET = { old: '5.2.0', new: '7.7.0' };
const environment = (release, libraries, chardet?) => ({
  name: chardet ? `${release}+chardet${chardet}` : libraries === 'new' ? `${release}+new` : release,
  release,
  libraries,
  chardet,
  // A template's requirements.txt says as much.
  pins: { file: 'requirements.txt', rdetoolkit: release, chardets: [(chardet ?? CHARDET[libraries]).slice(0, 5)] },
});

/** With the old and the new one, these are on both sides of each bound of chardet's quirks. */
const CHARDET_BOUNDS = ['6.0.0', '6.0.0.post1', '7.0.0', '7.4.3', '7.5.0'];

export const TODAY = environment(NEWEST, 'new');
/** Each release with the libraries of its day, and the newest also with later ones. */
export const ENVIRONMENTS = [
  ...RELEASES.map((release) => environment(release, 'old')),
  ...CHARDET_BOUNDS.map((chardet) => environment(NEWEST, 'old', chardet)),
  TODAY,
];
export const environmentNamed = (name) => ENVIRONMENTS.find((each) => each.name === name);

export const hasQuirk = ({ pins }, quirk) => new Toolkit(pins).has(quirk);

/** The pairs of neighbouring environments of which only one has the quirk. */
export const boundariesOf = (quirk) =>
  ENVIRONMENTS.slice(1)
    .map((later, at) => [ENVIRONMENTS[at], later])
    .filter(([earlier, later]) => hasQuirk(earlier, quirk) !== hasQuirk(later, quirk));
