/** Where `check` reviews its files: in this thread or, for a long batch, in a pool of them. */

import { availableParallelism } from 'node:os';
import { problemWith } from '../errors.ts';
import checkBundled from './check-bundle.ts';
import type { CheckJob, CheckResult } from './check-one.ts';

interface Runner {
  /** How many files may be under way at once. */
  readonly width: number;
  run(job: CheckJob): Promise<CheckResult>;
  close(): Promise<void>;
}

/** Below this, starting threads costs more than they save. */
const FILES_PER_THREAD = 60;
const MOST_THREADS = 4;
/** For all threads together. A review that fits among the young objects is cheap to sweep. */
const YOUNG_MB = 192;

async function poolOf(threads: number): Promise<Runner> {
  const { Tinypool } = await import('tinypool');
  const { BOUNDS } = await import('../open/bounds.ts');
  const pool = new Tinypool({
    filename: new URL('./check-bundle.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    resourceLimits: {
      maxYoungGenerationSizeMb: YOUNG_MB / threads,
      // Under a ceiling V8 collects sooner, which keeps a batch under 500 MB.
      maxOldGenerationSizeMb: BOUNDS.heapMb,
    },
  });
  // A thread that dies is replaced, so only the files that it held are lost.
  const run = (job: CheckJob): Promise<CheckResult> =>
    pool.run(job).catch((error) => ({ exitCode: 2, problem: problemWith(job.path, error) }));
  return { width: 3 * threads, run, close: () => pool.destroy() };
}

export async function runnerFor(files: number): Promise<Runner> {
  const threads = Math.min(
    availableParallelism(),
    MOST_THREADS,
    Math.floor(files / FILES_PER_THREAD),
  );
  return threads < 2 ? { width: 3, run: checkBundled, close: async () => {} } : poolOf(threads);
}
