import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { desk } from '../../support/desk.ts';
import { sample } from '../../support/product.ts';

async function withFirm() {
  const opened = await desk();
  const id = await opened.submit('firm.xlsx', sample('firm'));
  const cellOf = async (path) =>
    (await opened.testOf(id)).inputs.find((input) => input.path === path).cell;
  /** Gives what the desk answered, having seen that nothing was saved. */
  async function refused(form, fields) {
    const { log } = await opened.stored(id);
    const answer = await opened.edit(id, form, fields);
    expect(answer.status).toBeGreaterThanOrEqual(400);
    expect((await opened.stored(id)).log).toEqual(log);
    expect(existsSync(join(opened.dir, 'layouts'))).toBe(false);
    return answer.text();
  }
  return { ...opened, id, cellOf, refused };
}

describe('a correction', () => {
  it('of the meter volume is used in place of the readings, and the pages say where', async () => {
    const { id, edit, testOf, html } = await withFirm();
    await edit(id, 'correct', { path: 'runs/1/meteredVolume', value: '60' });
    expect((await testOf(id)).runs[0].values.meterVolume.value).toBeCloseTo(60, 9);
    expect(await html(`/reviews/${id}`)).toContain('from the reviewer');
    expect(await html(`/reviews/${id}/corrections`)).toMatch(
      /readings at each point<\/td><td><strong>60 ft³<\/strong><\/td><td>Volume metered/,
    );
  });

  it('is named where it parts us from the tester, whose formula is not blamed', async () => {
    const { id, edit, testOf } = await withFirm();
    await edit(id, 'correct', { path: 'runs/1/meteredVolume', value: '60' });
    const { effect } = (await testOf(id)).findings.find(({ rule }) => rule === 'reported/mismatch');
    expect(effect).toContain("Ours rests on the reviewer's correction of “Meter volume”.");
    expect(effect).not.toContain('formula');
  });

  it('that nothing would use is refused, with what is used instead', async () => {
    const { refused } = await withFirm();
    expect(await refused('correct', { path: 'test/statedArea', value: '20' })).toMatch(
      /would not be used: the stack area comes from “Stack diameter”/,
    );
  });

  it('is in the issued report only while it is the one used', async () => {
    const { id, edit, html } = await withFirm();
    await edit(id, 'correct', { path: 'runs/1/purgeTime', value: '71' });
    await edit(id, 'correct', { path: 'runs/1/purgeTime', value: '72' });
    await edit(id, 'issue', { determination: 'accepted', withoutPdf: 'yes' });
    const report = await html(`/reviews/${id}/issued/report-r1.html`);
    expect(report).toContain('to 72 min');
    expect(report).not.toContain('to 71 min');
  });
});

describe('a lesson is refused, and no layout saved,', () => {
  it('where the calculation would go another way', async () => {
    const { refused, cellOf } = await withFirm();
    const cell = await cellOf('runs/1/pitotCoefficient');
    expect(await refused('teach', { field: 'run.meanVelocityHead', cell })).toMatch(
      /lesson would not be used: the mean √Δp comes from “Δp” at each point/,
    );
  });

  it('where a correction stands in the place of its cell', async () => {
    const { id, edit, refused, cellOf } = await withFirm();
    const cell = await cellOf('runs/1/meterFactor');
    await edit(id, 'correct', { path: 'runs/1/meterFactor', value: '1.001' });
    expect(await refused('teach', { field: 'run.meterFactor', cell })).toContain(
      'a correction of the meter factor',
    );
  });

  it('where it would leave unread what is not read', async () => {
    const { refused } = await withFirm();
    expect(await refused('teach', { field: 'ignore', cell: 'Field 1!A1' })).toContain(
      'would change nothing',
    );
  });
});
