import { readdirSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { standardWorkbook } from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import { digestOf, pack } from '../../../pipeline/workspace/digest.ts';
import { saveReviewed } from '../../../pipeline/workspace/store.ts';
import { desk, PASSWORD } from '../../support/desk.ts';
import { sample } from '../../support/product.ts';
import { clean } from '../../support/review.ts';
import { ownLayout, TWO_FACTORS, wholeReviewAfter } from '../../support/searched.ts';
import { leaking } from '../../support/workspace.ts';

describe('who gets in', () => {
  it('refuses a foreign Host or Origin, and sets a strict policy', async () => {
    const { url, ask, post } = await desk();
    const rebound = await new Promise((resolve) =>
      get(url, { headers: { host: 'other.example' } }, resolve),
    );
    expect(rebound.statusCode).toBe(403);
    for (const origin of ['https://other.example', 'null', 'http://127.0.0.1:1'])
      expect((await post('/upload', {}, { origin })).status).toBe(403);
    expect((await ask('/')).headers.get('content-security-policy')).toMatch(
      /^default-src 'none'(?!.*unsafe)/,
    );
  });

  it.each([{ host: '0.0.0.0' }, { publicUrl: 'https://review.example' }])(
    'will not start as %o without an account',
    async (options) => {
      await expect(desk(options)).rejects.toThrow('there is no account');
    },
  );

  it("signs with the account's name, until the login expires", async () => {
    const { ask, post, edit, submit, stored, workspace } = await desk({ requireLogin: true });
    const id = await submit('a.xlsx', clean());
    expect((await ask(`/reviews/${id}/original`)).headers.get('location')).toBe('/login');
    const login = await post('/login', { name: 'reviewer b', password: PASSWORD });
    expect(login.headers.get('set-cookie')).toMatch(/HttpOnly/);
    const headers = { cookie: login.headers.get('set-cookie').split(';')[0] };
    await edit(id, 'exclude', { run: '1' }, headers);
    expect((await stored(id)).log[0].reviewer).toBe('Reviewer B');
    expect(
      JSON.stringify(await workspace.db.selectFrom('accounts').selectAll().execute()),
    ).not.toContain(PASSWORD);

    await workspace.db
      .updateTable('logins')
      .set({ expiresAt: Date.now() - 1 })
      .execute();
    expect((await ask('/', { headers })).status).toBe(303);
  });

  it('stops after five wrong passwords, even for the right one', async () => {
    const { post } = await desk({ requireLogin: true });
    const statuses = [];
    for (const password of [...'abcde', PASSWORD])
      statuses.push((await post('/login', { name: 'Reviewer B', password })).status);
    expect(statuses).toEqual([401, 401, 401, 401, 401, 429]);
  });

  it("keeps an upload's name inside the workspace, and shows a rejection with its reason", async () => {
    const { dir, ask, html, clerk } = await desk();
    const body = new FormData();
    body.append('files', new Blob([sample('clean').subarray(0, 999)]), '..\\..\\con.xlsx');
    await ask('/upload', { method: 'POST', body });
    await clerk.sweep();
    expect(readdirSync(join(dir, 'rejected')).sort()).toEqual(['_con.xlsx', '_con.xlsx.txt']);
    expect(await html('/')).toContain('cut short');
  });
});

describe('the queue', () => {
  it("searches, filters and exports, with a tester's text kept as text", async () => {
    const { submit, html, ask } = await desk();
    const odd = leaking();
    odd.fields.facility = '=1+1 <img src=x> "Kiln" Works';
    const id = await submit('odd.xlsx', odd);
    await submit('plain.xlsx', clean({}, 2));
    const filesIn = async (query) => (await html(`/?${query}`)).match(/\w+\.xlsx(?=<)/g);
    expect(await filesIn('')).toEqual(['plain.xlsx', 'odd.xlsx']);
    expect(await filesIn('search=%22kil+-*+(')).toEqual(['odd.xlsx']);
    expect(await filesIn('verdict=complies&search=boiler')).toEqual(['plain.xlsx']);
    expect(await filesIn('status=issued')).toBeNull();
    expect(await filesIn('page=2')).toBeNull();
    for (const path of [
      '/',
      `/reviews/${id}`,
      `/reviews/${id}/sheet`,
      `/reviews/${id}/corrections`,
    ])
      expect(await html(path)).not.toContain('<img');

    const { Sheets } = read(await (await ask('/export.xlsx?verdict=indeterminate')).arrayBuffer());
    expect(Sheets.Queue.C2).toMatchObject({ t: 's', v: odd.fields.facility });
    expect(utils.sheet_to_json(Sheets.Results).map((row) => row.Pollutant)).toEqual([
      'Filterable PM',
      'Total PM',
    ]);
  });
});

describe('the forms', () => {
  it('correct a limit and a reading, and add a finding', async () => {
    const { submit, edit, testOf, html } = await desk();
    const id = await submit('a.xlsx', clean());
    await edit(id, 'limit', {
      position: 1,
      pollutant: 'Filterable PM',
      limit: '0.0010',
      unit: 'gr/dscf',
    });
    await edit(id, 'correct', { point: 'runs/3/points/2', column: 'exitTemp', value: '70' });
    await edit(id, 'finding', {
      severity: 'error',
      text: 'The boiler was idling',
      action: 'Test at full load.',
    });
    const { limits, findings } = await testOf(id);
    expect(limits[0]).toMatchObject({
      printedLimit: '0.0010',
      statedBy: 'reviewer',
      verdict: 'exceeds',
    });
    expect(findings.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['sampling/exit-temperature', 'reviewer/finding']),
    );
    expect(await html(`/reviews/${id}?saved=3`)).toContain(
      'Saved. Added a finding (error): The boiler was idling',
    );
  });

  it('answer a stale page with what was typed', async () => {
    const { submit, edit } = await desk();
    const id = await submit('a.xlsx', clean());
    await edit(id, 'exclude', { run: '1' });
    const stale = await edit(id, 'exclude', { run: '2', version: 1, reason: 'My long reason' });
    expect(stale.status).toBe(409);
    expect(await stale.text()).toMatch(/Excluded run 1[\s\S]*My long reason/);
  });

  it('show what a resubmission changed', async () => {
    const { submit, html } = await desk();
    await submit('a.xlsx', leaking());
    const changes = await html(`/reviews/${await submit('b.xlsx', clean())}/changes`);
    expect(changes).toMatch(/Run 2<\/td><td>invalid<\/td><td>valid/);
    expect(changes).toMatch(/Run 2: Post-test leak rate<\/td><td>0.031 cfm/);
  });

  it('warn of what a resubmission altered, and of the entries that it leaves behind', async () => {
    const { submit, edit, html } = await desk();
    await edit(await submit('a.xlsx', leaking()), 'exclude', { run: '3' });
    const page = await html(`/reviews/${await submit('b.xlsx', clean())}/issue`);
    expect(page).toMatch(/with 1 input altered.*do not carry over.*Excluded run 3/s);
  });

  it("teach a layout once, which then reads the firm's next workbook", async () => {
    const { submit, edit, testOf, dir } = await desk();
    const inHouseWords = async (seed) => {
      const { Workbook } = (await import('exceljs')).default;
      const book = await new Workbook().xlsx.load(await standardWorkbook(clean({}, seed)));
      for (const run of [1, 2, 3])
        book.getWorksheet(`Run ${run}`).getCell('A9').value = 'Snout bore';
      return Buffer.from(await book.xlsx.writeBuffer());
    };
    const statuses = async (id) => (await testOf(id)).runs.map(({ status }) => status);
    const id = await submit('a.xlsx', await inHouseWords(1));
    expect(await statuses(id)).toEqual(Array(3).fill('undetermined'));
    await edit(id, 'teach', { field: 'run.nozzleDiameter', cell: 'Run 2!B9' });
    expect(await statuses(id)).toEqual(Array(3).fill('valid'));
    expect(readdirSync(join(dir, 'layouts'))).toEqual(['synthetic-testing.yaml']);
    expect(await statuses(await submit('b.xlsx', await inHouseWords(2)))).toEqual(
      Array(3).fill('valid'),
    );
  });
});

describe("a review of a tester's own layout", () => {
  async function inDoubt() {
    const opened = await desk();
    const id = await opened.submit('a.xlsx', clean());
    const { row, settings } = await opened.stored(id);
    const submission = ownLayout({ runs: { purgeTime: undefined } }, { doubts: [TWO_FACTORS] });
    const review = wholeReviewAfter(submission);
    const reviewed = { packed: pack(review), digest: digestOf(review) };
    await saveReviewed(opened.workspace.db, row, reviewed, settings);
    return { ...opened, id };
  }

  it('asks about a doubt in its own words, and issues nothing until it is settled', async () => {
    const { id, html, edit, statusOf } = await inDoubt();
    expect(await html(`/reviews/${id}`)).toMatch(/value="accepted"[^>]*>Our reading is right/);
    const path = 'runs%2F1%2FmeterFactor';
    expect(await html(`/reviews/${id}`)).toContain(`corrections?test=0&amp;path=${path}#correct-0`);
    expect(await html(`/reviews/${id}/corrections?path=${path}`)).toContain(
      'meterFactor" selected',
    );
    const [, teaching] = /href="([^"]+)">show where it stands/.exec(await html(`/reviews/${id}`));
    expect(await html(teaching.replace('&amp;', '&'))).toContain('"run.meterFactor" selected');
    const tab = await html(`/reviews/${id}/issue`);
    expect(tab).toContain('while our own reading of the file is in doubt');
    expect(tab).not.toContain('Issue revision');
    const refused = await edit(id, 'issue', { determination: 'rejected', withoutPdf: 'yes' });
    expect(await refused.text()).toContain('Our own reading of the file is in doubt');
    expect(await statusOf(id)).toBe('in-review');
  });

  it('logs the records that are ticked as not in the file', async () => {
    const { id, html, edit, stored } = await inDoubt();
    expect(await html(`/reviews/${id}`)).toContain('name="record-0" value="Purge time"');
    await edit(id, 'not-in-file', { test: '0', 'record-0': 'Purge time' });
    expect((await stored(id)).log).toMatchObject([
      { kind: 'not-in-file', records: ['Purge time'] },
    ]);
  });
});
