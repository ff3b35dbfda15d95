/** Submitted files are opened only in worker threads, so that none can hang or crash the desk. */

import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { codeOf, Refusal } from '../errors.ts';
import { BOUNDS, tooLarge } from '../open/bounds.ts';
import { packagePath } from '../paths.ts';
import type { Outcome, Tasks } from './tasks.ts';

const TIMEOUT_S = 60;

export class Workers {
  #pool?: Tinypool;

  async run<Name extends keyof Tasks>(
    name: Name,
    job: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    this.#pool ??= new Tinypool({
      filename: pathToFileURL(packagePath('dist', 'pipeline', 'workspace', 'tasks.js')).href,
      minThreads: 1,
      maxThreads: 2,
      idleTimeout: 60_000,
      resourceLimits: { maxOldGenerationSizeMb: BOUNDS.heapMb },
    });
    const signal = AbortSignal.timeout(TIMEOUT_S * 1000);
    const outcome: Outcome = await this.#pool.run({ name, job }, { signal }).catch((error) => {
      if (!signal.aborted && codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw tooLarge(
        'The file takes too much work to review',
        `${TIMEOUT_S} s and ${BOUNDS.heapMb} MB`,
      );
    });
    if ('refusal' in outcome) throw new Refusal(outcome.refusal, outcome);
    if ('failure' in outcome) throw Object.assign(new Error(outcome.failure), outcome.details);
    return outcome.result as Awaited<ReturnType<Tasks[Name]>>;
  }

  async close(): Promise<void> {
    await this.#pool?.destroy();
  }
}
