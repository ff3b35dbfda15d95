/** The commands and their help. Each loads its code only when it runs, to keep start-up quick. */

import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { DETERMINATIONS } from '../../schemas/log.ts';
import { explain, isExpected } from '../errors.ts';
import { PRODUCT_VERSION } from '../paths.ts';
import { complain, leaveTidily } from './terminal.ts';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);
const browser = (): Option =>
  new Option(
    '--browser <path>',
    'the Edge, Chrome or Chromium that prints (or set STACKREVIEW_BROWSER)',
  );

function onFiles(program: Command): void {
  program
    .command('check')
    .summary('review files')
    .description(
      'Review workbooks, CSV files or ERT submissions.\nExit 0: no error finding. ' +
        '1: error findings. 2: a file could not be read.',
    )
    .argument('<file...>', 'the submissions')
    .option('--json', 'print one review per line, as JSON')
    .option('--out <dir>', 'write DIR/<file stem>/review.json, .html and .pdf')
    .option('--no-pdf', 'leave out the PDF')
    .option('--spreadsheets', 'with --out, also write calculation.xlsx and marked-up.xlsx')
    .option('--profile <file>', "the agency's profile")
    .option(
      '--layout <file>',
      'a layout taught on the desk; may be repeated',
      (file, files: string[] = []) => [...files, file],
    )
    .addOption(browser())
    .action(async (files, options) => (await import('./check.ts')).checkFiles(files, options));
  program
    .command('template')
    .description('write a blank workbook')
    .argument('<file.xlsx>', 'where to write it')
    .addOption(
      choice('--for <what>', 'a stack test, or the input of setup-201 or qualify-cyclone', [
        'test',
        'setup-201',
        'cyclone',
      ]).default('test'),
    )
    .addOption(choice('--units <system>', 'the unit system', ['english', 'si']).default('english'))
    .option('--methods <train>', 'only the fields of these methods, such as 5/202')
    .option('--runs <count>', 'how many run sheets', wholeNumber(1, 30), 3)
    .action(async (file, options) => (await import('./blanks.ts')).writeTemplate(file, options));
  program
    .command('profile')
    .description('write a commented agency profile to start from')
    .argument('<file.yaml>', 'where to write it; a workspace finds its own profile.yaml')
    .action(async (file) => (await import('./blanks.ts')).writeProfile(file));
  program
    .command('rules')
    .description('list the checks')
    .option('--json', 'print [{id, title, severity, citation}]')
    .action(async (options) => (await import('./rules.ts')).listRules(options));
}

function onMethod201(program: Command): void {
  program
    .command('setup-201')
    .description("work Method 201's setup sheet")
    .argument('<file>', 'a workbook from "template --for setup-201", or JSON in English units')
    .option('--json', 'print {cells: [...]}')
    .option('--out <dir>', 'write setup.pdf, .html, .xlsx and .json')
    .addOption(browser())
    .action(async (file, options) => (await import('./method-201.ts')).setUp(file, options));
  program
    .command('qualify-cyclone')
    .summary("reduce a cyclone's wind tunnel tests")
    .description(
      "Reduce a cyclone's wind tunnel tests (Method 201 §5.7, §5.8). Exit 1 if a criterion is broken.",
    )
    .argument('<file>', 'a workbook from "template --for cyclone"')
    .option('--json', 'print the results as JSON')
    .option('--out <dir>', 'write cyclone.pdf, .html and .json')
    .addOption(browser())
    .action(async (file, options) =>
      (await import('./method-201.ts')).qualifyCyclone(file, options),
    );
}

const inWorkspaceCommand = (parent: Command, name: string, description: string): Command =>
  parent
    .command(name)
    .description(description)
    .requiredOption('--dir <workspace>', 'the workspace folder')
    .option('--database <file>', 'keep the database here, off a network share; it is remembered');

function onInbox(program: Command): void {
  inWorkspaceCommand(program, 'process', 'review everything in the inbox, then stop')
    .addOption(browser())
    .action(async (options) => (await import('./process.ts')).processInbox(options));
  inWorkspaceCommand(program, 'serve', 'watch the inbox, and open the review desk')
    .option('--port <number>', 'the port; 0 takes a free one', wholeNumber(0, 65_535), 4780)
    .option('--host <address>', 'the address; any but loopback needs an account', '127.0.0.1')
    .option('--schedule <cron>', 'when the inbox is swept', '*/30 * * * * *')
    .option('--require-login', 'ask for a login on loopback too')
    .option('--public-url <url>', 'the address that reviewers type, behind a proxy or DNS name')
    .option('--tls-cert <file>', 'serve HTTPS with this PEM certificate')
    .option('--tls-key <file>', 'and this PEM key')
    .addOption(browser())
    .action(async (options) => (await import('./serve.ts')).serve(options));
}

function onReviews(program: Command): void {
  const reviews = (): Promise<typeof import('./reviews.ts')> => import('./reviews.ts');
  const reviewer = (): Option =>
    new Option('--reviewer <name>', 'who does it').makeOptionMandatory();
  inWorkspaceCommand(program, 'list', 'list the reviews')
    .option('--json', 'print [{id, file, sha256, status, ...}]')
    .action(async (options) => (await reviews()).list(options));
  inWorkspaceCommand(program, 'decide', 'confirm or accept a finding')
    .argument('<id>', 'the review, from "list"')
    .argument('<finding>', "the finding's id, from review.json")
    .addOption(
      choice(
        '--as <decision>',
        'accepted lifts its effect on the run; of a doubt, it says that our reading is right',
        ['confirmed', 'accepted'],
      ).makeOptionMandatory(),
    )
    .requiredOption('--reason <text>', 'why; the issued report prints it')
    .addOption(reviewer())
    .addOption(browser())
    .action(async (id, finding, options) => (await reviews()).decideFinding(id, finding, options));
  inWorkspaceCommand(program, 'not-in-file', 'have the letter ask for records that we did not find')
    .argument('<id>', 'the review, from "list"')
    .argument('[record...]', 'as the report lists them under "Not found by our reading"')
    .option('--test <number>', 'which test, where the file has several', '1')
    .addOption(reviewer())
    .addOption(browser())
    .action(async (id, records, options) => (await reviews()).agreeNotInFile(id, records, options));
  inWorkspaceCommand(
    program,
    'issue',
    'issue the report and letter; exit 1 while a finding or a doubt is undecided',
  )
    .argument('<id>', 'the review, from "list"')
    .addOption(reviewer())
    .addOption(
      choice(
        '--determination <word>',
        'by default, what the findings call for; no acceptance without a limit and a date',
        Object.keys(DETERMINATIONS),
      ),
    )
    .option('--remarks <text>', 'printed in the report and the letter', '')
    .option('--no-pdf', 'issue HTML alone, to print by hand')
    .addOption(browser())
    .action(async (id, options) => (await reviews()).issue(id, options));
  inWorkspaceCommand(
    program,
    'rerun',
    'run open reviews again, after an upgrade or a change of profile',
  )
    .argument('[id...]', 'by default, every open review')
    .addOption(reviewer())
    .addOption(browser())
    .action(async (ids, options) => (await reviews()).rerunReviews(ids, options));
}

function onUpkeep(program: Command): void {
  const upkeep = (): Promise<typeof import('./upkeep.ts')> => import('./upkeep.ts');
  inWorkspaceCommand(program, 'export', 'write the queue and its results as a workbook')
    .argument('<file.xlsx>', 'where to write it')
    .action(async (file, options) => (await upkeep()).exportQueue(file, options));
  inWorkspaceCommand(program, 'backup', 'copy the workspace; safe while serving')
    .argument('<folder>', 'a new folder, which becomes a workspace itself')
    .action(async (folder, options) => (await upkeep()).backup(folder, options));
  const account = program.command('account').description("manage the desk's accounts");
  inWorkspaceCommand(
    account,
    'add <name>',
    'add an account or reset its password, which is asked for or piped in',
  ).action(async (name, options) => (await upkeep()).addAccount(name, options));
  inWorkspaceCommand(account, 'remove <name>', 'remove an account').action(async (name, options) =>
    (await upkeep()).dropAccount(name, options),
  );
  inWorkspaceCommand(account, 'list', 'list the accounts').action(async (options) =>
    (await upkeep()).listAccounts(options),
  );
  program
    .command('doctor')
    .description('check the browser, fonts, database and profile, and print a trial PDF')
    .option('--dir <workspace>', 'check this workspace too')
    .option('--profile <file>', 'check this profile')
    .addOption(browser())
    .action(async (options) => (await import('./doctor.ts')).doctor(options));
}

export async function run(argv: readonly string[]): Promise<void> {
  const program = new Command('stackreview')
    .description(
      'Reviews particulate stack tests: recomputes them, checks them, and writes the report.',
    )
    .version(PRODUCT_VERSION)
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();
  for (const add of [onFiles, onInbox, onReviews, onMethod201, onUpkeep]) add(program);
  leaveTidily();
  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError))
      complain(
        isExpected(error) ? explain(error) : `stackreview failed: ${(error as Error).stack}`,
      );
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
