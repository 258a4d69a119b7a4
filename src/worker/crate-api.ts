import { type EntityView, entityView, findEntities } from '../core/crate/browse';
import { checkCrate, crateCounts } from '../core/crate/check-crate';
import { type Crate, readCrate } from '../core/crate/read-crate';
import type { InputFile } from '../core/files/input-file';
import { type Finding, ofSeverity } from '../core/findings/finding';
import { findingsOfFailure } from '../core/findings/refusal';
import { cancellable, type GoOn } from './cancellable';

const MOST_FINDINGS = 1000;

export interface CrateReport {
  name: string;
  entities: number;
  checked: number;
  counts: Record<'error' | 'warning' | 'note', number>;
  /** The first of each severity. */
  findings: Finding[];
}

/** The crate part of the worker, which loads when it is first used. */
export class CrateApi {
  private crate?: Crate;

  async open(files: InputFile[]): Promise<Finding[]> {
    try {
      this.crate = await readCrate(files);
      return [];
    } catch (failure) {
      return findingsOfFailure(failure, files[0]?.path ?? '');
    }
  }

  /** Gives nothing where it was cancelled. */
  async check(chosen: number[] | undefined, goOn: GoOn): Promise<CrateReport | undefined> {
    const { crate } = this;
    const findings = crate && (await cancellable(goOn, (job) => checkCrate(crate, job, chosen)));
    if (!findings) return undefined;
    const entities = crate.graph.entities.length;
    return {
      name: crate.name,
      entities,
      checked: chosen?.length ?? entities,
      counts: crateCounts(findings),
      findings: (['error', 'warning', 'note'] as const).flatMap((severity) =>
        ofSeverity(findings, severity).slice(0, MOST_FINDINGS),
      ),
    };
  }

  find(query: string): ReturnType<typeof findEntities> | undefined {
    return this.crate && findEntities(this.crate.graph, query);
  }

  entity(at: number): EntityView | undefined {
    return this.crate && entityView(this.crate.graph, at);
  }
}
