/** The reviewer's whole job, in a real browser. */
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { load } from '../../../pipeline/paths.ts';
import { launch } from '../../../pipeline/report/pdf/launch.ts';
import { standardWorkbook } from '../../../pipeline/report/spreadsheets/standard-workbook.ts';
import { pagesOf, scratch, start } from '../../support/product.ts';
import { LEAK, leaking } from '../../support/workspace.ts';

const AXE = readFileSync(load.resolve('axe-core'), 'utf8');
const PASSWORD = 'a long enough password';

async function openDeskInBrowser() {
  const dir = scratch();
  await start(['account', 'add', 'Reviewer A', '--dir', dir], { input: `${PASSWORD}\n` }).ended;
  const { output } = start(['serve', '--dir', dir, '--port', '0', '--require-login']);
  const [url] = await vi.waitUntil(() => /http:\S+/.exec(output.stdout), 60_000);
  const session = await launch({});
  onTestFinished(session.end);
  const page = await session.browser.newPage();
  page.setDefaultTimeout(90_000);
  const blocked = [];
  page.on(
    'console',
    (message) => message.text().includes('Content Security Policy') && blocked.push(message.text()),
  );
  await page.goto(url);
  return { page, url, blocked };
}

async function expectAccessible(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(
    `axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], preload: false })`,
  );
  expect(violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html}`)).toEqual([]);
}

/** Reaches a control with the Tab key alone. */
async function tabTo(page, selector) {
  const isThere = () => page.evaluate((wanted) => document.activeElement.matches(wanted), selector);
  for (let presses = 0; !(await isThere()); presses += 1) {
    if (presses > 300) throw new Error(`The Tab key never reaches ${selector}`);
    await page.keyboard.press('Tab');
  }
}

async function typeIn(page, selector, text) {
  await tabTo(page, selector);
  await page.keyboard.type(text);
}

async function follow(page, selector) {
  await tabTo(page, selector);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
}

function dropOnPage(bytes) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], 'leak.xlsx'));
  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
}

const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

it('takes a faulty workbook from the drop to the issued PDF, by keyboard', {
  timeout: 400_000,
}, async () => {
  const { page, url, blocked } = await openDeskInBrowser();
  await expectAccessible(page);
  await typeIn(page, '[name=name]', 'Reviewer A');
  await typeIn(page, '[name=password]', PASSWORD);
  await follow(page, 'main button');

  await Promise.all([
    page.waitForNavigation(),
    page.evaluate(dropOnPage, [...(await standardWorkbook(leaking()))]),
  ]);
  await page.waitForSelector('.queue');
  await expectAccessible(page);
  await follow(page, '.queue a');
  const review = page.url();
  expect(await textOf(page, '.answer strong')).toBe('Indeterminate');

  await tabTo(page, '.traced');
  await page.keyboard.press('Enter');
  expect(await textOf(page, ':popover-open')).toMatch(
    /Filterable PM concentration, run 1[\s\S]*0\.0154324/,
  );
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await follow(page, `[id="${LEAK}"] a`);
  expect(await textOf(page, '.marked')).toContain('0.031');
  await expectAccessible(page);

  await page.goto(review);
  await typeIn(page, `[id="${LEAK}"] [name=reason]`, 'The result is far below the limit');
  await follow(page, `[id="${LEAK}"] [value=accepted]`);
  expect(await textOf(page, '.answer strong')).toBe('Complies');
  const history = await page.$eval('a[href^="/sources/"]', ({ href }) => href);

  for (const other of ['sheet?teach=yes', 'corrections', 'checklist', 'changes', 'log']
    .map((tab) => `${review}/${tab}`)
    .concat(history, `${url}nowhere`, `${review}/issue`)) {
    await page.goto(other);
    await expectAccessible(page);
  }
  for (const limit of [1, 2]) await follow(page, `[aria-label="Confirm limit ${limit}"] button`);
  await follow(page, '[action$="/issue"] button');
  await expectAccessible(page);

  const bytes = await page.$eval('a[href$="report-r1.pdf"]', async ({ href }) => [
    ...new Uint8Array(await (await fetch(href)).arrayBuffer()),
  ]);
  const [first, ...rest] = await pagesOf(bytes);
  expect(first).toMatch(/Test accepted with deviations.*Reviewer A.*Complies/);
  expect(first).not.toContain('Draft');
  expect(rest.join()).toContain('The result is far below the limit');
  expect(Buffer.from(bytes).includes('/StructTreeRoot')).toBe(true);
  expect(blocked).toEqual([]);
});
