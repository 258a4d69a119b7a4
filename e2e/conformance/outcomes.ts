import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ENVIRONMENTS } from './environments';

/**
 * The toolkit's outcomes, by data/ folder and environment. In the file each folder has one line, on which the
 * environments with one outcome are named together, by their places in `ENVIRONMENTS`.
 */
export class Outcomes {
  byFolder = new Map();

  static load(path) {
    const outcomes = new Outcomes();
    for (const line of existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : []) {
      const [digest, ...groups] = line.split(' ');
      for (const [places, outcome] of groups.map((group) => group.split('=')))
        for (const place of places) outcomes.set(ENVIRONMENTS[parseInt(place, 36)], digest, outcome);
    }
    return outcomes;
  }

  get(environment, digest) {
    return this.byFolder.get(digest)?.get(environment);
  }

  set(environment, digest, outcome) {
    this.byFolder.set(digest, (this.byFolder.get(digest) ?? new Map()).set(environment, outcome));
  }

  save(path) {
    const lines = [...this.byFolder].map(([digest, byEnvironment]) => {
      const places = new Map();
      ENVIRONMENTS.forEach((environment, at) => {
        const outcome = byEnvironment.get(environment);
        if (outcome) places.set(outcome, (places.get(outcome) ?? '') + at.toString(36));
      });
      return [digest, ...[...places].map(([outcome, where]) => `${where}=${outcome}`)].join(' ');
    });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${lines.sort().join('\n')}\n`);
  }
}
