import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { standardWorkbook } from '../../pipeline/report/spreadsheets/standard-workbook.ts';
import { Clerk } from '../../pipeline/workspace/clerk.ts';
import { unpack } from '../../pipeline/workspace/digest.ts';
import { loadStored } from '../../pipeline/workspace/store.ts';
import { openWorkspace } from '../../pipeline/workspace/workspace.ts';
import { NO_BROWSER, put, scratch } from './product.ts';
import { clean } from './review.ts';

export const SIGNED = { reviewer: 'Reviewer A', reason: 'Checked against the field sheet' };
export const LEAK = 'sampling-leak-rate.run-2';

export function leaking() {
  const test = clean();
  test.runs[1].fields.postTestLeakRate = 0.031;
  return test;
}

/** A workspace in this process, with no browser. */
export async function office(dir = scratch()) {
  const workspace = await openWorkspace({ dir, create: true, browser: NO_BROWSER });
  const outcomes = new Map();
  const clerk = new Clerk(workspace, {
    taken: (file, taken) => outcomes.set(file, taken),
    published() {},
    stopped() {},
  });
  onTestFinished(async () => {
    await clerk.close();
    await workspace.close();
  });
  const stored = (id) => loadStored(workspace.db, id);
  /** Gives what became of a file, or of a test written as the standard workbook. */
  async function drop(name, content, options) {
    put(
      join(dir, 'inbox', name),
      content.runs ? await standardWorkbook(content) : content,
      options,
    );
    await clerk.sweep();
    return outcomes.get(name);
  }
  return {
    dir,
    workspace,
    clerk,
    drop,
    stored,
    submit: async (name, test) => (await drop(name, test)).row.id,
    testOf: async (id) => unpack((await stored(id)).packed).tests[0],
    statusOf: async (id) => (await stored(id)).row.status,
  };
}
