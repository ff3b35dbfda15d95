import { describe, expect, it } from 'vitest';
import { changed } from '../../support/changes.ts';
import { desk } from '../../support/desk.ts';
import { withoutBrowser } from '../../support/product.ts';
import { clean } from '../../support/review.ts';

const BARE = { limits: [], runs: { runDate: undefined, purgeTime: undefined } };

async function submitted(changes = {}) {
  const opened = await desk();
  const id = await opened.submit('a.xlsx', changed(clean(), changes));
  return { ...opened, id, page: (path) => opened.html(`/reviews/${id}/${path}`) };
}

describe('the Issue page', () => {
  it('asks about each limit, and suggests acceptance once all are confirmed', async () => {
    const { id, edit, page } = await submitted();
    for (const position of [1, 2]) {
      expect(await page('issue')).toMatch(/Still open.*Is the permit.{1,6}s limit/s);
      expect(await page('issue')).not.toContain('(suggested)');
      await edit(id, 'confirm-limit', { test: 0, position, reason: '' });
    }
    expect(await page('issue')).toContain('Test accepted (suggested)');
    expect(await page('issue')).not.toContain('Still open');
  });

  it('shows the claim that a limit was derived with OTM-59, before it is confirmed', async () => {
    const limits = [{ pollutant: 'Total PM', limit: 9, unit: 'lb/hr', derivedWithOtm59: true }];
    expect(await (await submitted({ limits })).page('issue')).toContain('derived with OTM-59</');
  });

  it('says what is open in a test with no limit and no date', async () => {
    const { page } = await submitted(BARE);
    expect(await page('issue')).toMatch(
      /No emission limit is stated.*No test date.*checks lacked data.*information needed \(suggested\)/s,
    );
  });
});

describe('an unfinished review', () => {
  it('can still be accepted, and both papers then state what was open', async () => {
    const { id, edit, page, statusOf } = await submitted(BARE);
    await edit(id, 'issue', { determination: 'accepted', reason: '', withoutPdf: 'yes' });
    expect(await statusOf(id)).toBe('issued');
    for (const paper of ['letter', 'report'])
      expect(await page(`issued/${paper}-r1.html`)).toMatch(
        /No emission limit is stated.*No test date is stated.*checks lacked data/s,
      );
  });

  it('is issued by the command too, as needing more information', async () => {
    const { id, dir } = await submitted(BARE);
    const issued = await withoutBrowser('issue', id, '--dir', dir, '--reviewer', 'B', '--no-pdf');
    expect(issued).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('More information needed'),
    });
  });
});
