/** `workspace.zip` was made by the first release; `make-workspace.mjs` says how. */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../pipeline/paths.ts';
import { issuedFile } from '../../pipeline/workspace/issue.ts';
import { queueRows } from '../../pipeline/workspace/queue.ts';
import { rerun } from '../../pipeline/workspace/rerun.ts';
import { desk } from '../support/desk.ts';
import { scratch, withoutBrowser } from '../support/product.ts';
import { SIGNED } from '../support/workspace.ts';

const ZIP = new AdmZip(packagePath('test', 'released', 'workspace.zip'));
const TABS = ['', '/sheet', '/corrections', '/checklist', '/changes', '/log', '/issue'];

async function upgraded() {
  const dir = scratch();
  ZIP.extractAllTo(dir);
  const opened = await desk({}, dir);
  const idOf = async (name) =>
    (await queueRows(opened.workspace.db, {})).find(({ file }) => file === `${name}.xlsx`).id;
  return { ...opened, idOf, runAgain: (id) => rerun(opened.workspace, id, SIGNED) };
}

describe('a workspace of the first release', () => {
  it('opens every page and paper of every review', async () => {
    const { workspace, ask } = await upgraded();
    const rows = await queueRows(workspace.db, {});
    expect(rows).toHaveLength(5);
    const papers = ['/original', '/calculation.xlsx', '/marked-up.xlsx'];
    for (const path of rows.flatMap(({ id }) => [...TABS, ...papers].map((one) => id + one)))
      expect((await ask(`/reviews/${path}`)).status, path).toBe(200);
  });

  it('keeps every kind of entry in force', async () => {
    const { idOf, runAgain, stored, testOf } = await upgraded();
    const id = await idOf('entries');
    const { log } = await stored(id);
    await runAgain(id);
    expect((await stored(id)).log.slice(0, 7)).toEqual(log);
    const { findings, limits, inputs, runs } = await testOf(id);
    expect(findings).toMatchObject([
      { rule: 'sampling/leak-rate', decision: { as: 'accepted', reviewer: 'Reviewer A' } },
      { rule: 'reviewer/finding' },
    ]);
    expect(limits[0]).toMatchObject({ limit: 0.05, statedBy: 'reviewer', verdict: 'complies' });
    expect(inputs.find(({ path }) => path === 'runs/3/purgeTime').value).toBe(75);
    expect(runs.map(({ status, excluded }) => excluded ?? status)).toEqual(Array(3).fill('valid'));
  });

  it("keeps the entries on a firm's layout, which it now reads whole", async () => {
    const { idOf, runAgain, testOf } = await upgraded();
    const id = await idOf('firm');
    expect(await runAgain(id)).toContainEqual({
      kind: 'Verdict',
      title: 'Run 1',
      before: 'undetermined',
      after: 'valid',
    });
    const { limits, inputs, runs } = await testOf(id);
    expect(limits.map(({ pollutant }) => pollutant)).toEqual(['cpm', 'totalPM']);
    expect(inputs.find(({ path }) => path === 'runs/1/purgeTime').value).toBe(75);
    expect(runs.map(({ excluded }) => excluded !== undefined)).toEqual([false, false, true]);
  });

  it('applies its layout to the review that taught it, and to the next workbook', async () => {
    const { clerk, idOf, runAgain, testOf } = await upgraded();
    const before = await testOf(await idOf('taught'));
    await runAgain(await idOf('taught'));
    await clerk.sweep();
    const [after, next] = [await testOf(await idOf('taught')), await testOf(await idOf('next'))];
    const read = ({ inputs }) => inputs.map(({ path, cell, value }) => [path, cell, value]);
    expect(read(after)).toEqual(read(before));
    for (const { runs, proof } of [after, next]) {
      expect(runs.map(({ status }) => status)).toEqual(Array(3).fill('valid'));
      expect(proof.agreed).toBe(proof.compared);
    }
  });
});

describe('an open review of the first release', () => {
  const TURNED =
    /Run 1<\/td><td>valid<\/td><td>invalid.*Meter volume<\/td><td>80.218 ft³<\/td><td>70/s;

  it('asks to be run again, and then says which results changed', async () => {
    const { idOf, html, edit } = await upgraded();
    const id = await idOf('corrected');
    const page = await html(`/reviews/${id}/issue`);
    expect(page).toContain('An earlier release of stackreview made this review');
    expect(page).not.toContain('(suggested)');
    await edit(id, 'rerun');
    const changes = await html(`/reviews/${id}/changes`);
    expect(changes).toMatch(TURNED);
    expect(changes).not.toContain('An earlier release');
    expect(await html(`/reviews/${id}/log`)).toMatch(/Mean Δp.*not used.*at each point/s);
  });

  it('says so too where another entry runs it again', async () => {
    const { idOf, html, edit } = await upgraded();
    const id = await idOf('corrected');
    await edit(id, 'answer', { question: 'notice', answer: 'yes' });
    expect(await html(`/reviews/${id}/changes`)).toMatch(TURNED);
  });

  it('says so on the command line, which leaves the issued papers as they are', async () => {
    const { dir, idOf, workspace } = await upgraded();
    const { stdout, code } = await withoutBrowser('rerun', '--dir', dir, '--reviewer', 'B');
    expect([code, stdout]).toEqual([
      0,
      expect.stringContaining('Meter volume: 80.218 ft³ → 70 ft³'),
    ]);
    const id = await idOf('issued');
    expect(stdout).not.toContain(id);
    const names = readdirSync(join(dir, 'reports', id, 'issued'));
    expect(names).toHaveLength(3);
    for (const name of names) {
      const issued = ZIP.readFile(`reports/${id}/issued/${name}`);
      expect(issued.equals(readFileSync(join(dir, 'reports', id, 'issued', name)))).toBe(true);
      expect(issued.equals(await issuedFile(workspace, id, name))).toBe(true);
    }
  });
});
