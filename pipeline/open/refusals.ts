/** Why a file cannot be reviewed, and what to do about it. */
import { Refusal } from '../errors.ts';

const ASK_FOR_WORKBOOK = "Ask the tester for the workbook, or for the ERT package's XML.";

export const REFUSALS = {
  empty: (): Refusal =>
    new Refusal('The file is empty. Copy it again, or ask the tester to send it again.', {
      cutShort: true,
    }),
  damaged: (): Refusal =>
    new Refusal(
      'The file is damaged or incomplete; it may have been cut short. Copy it again, or ask the tester to send it again.',
      { cutShort: true },
    ),
  password: (): Refusal =>
    new Refusal(
      'The file is password-protected. Ask the tester for a copy saved without a password.',
    ),
  pdf: (): Refusal =>
    new Refusal(`The file is a PDF, whose figures cannot be read reliably. ${ASK_FOR_WORKBOOK}`),
  access: (): Refusal =>
    new Refusal(
      'The file holds an Access database alone. Ask for the ERT submission package, the zip that also holds the XML.',
    ),
  unknown: (): Refusal =>
    new Refusal(`The file is not a workbook, a CSV file or an ERT submission. ${ASK_FOR_WORKBOOK}`),
  markup: (): Refusal =>
    new Refusal(
      'The file is a workbook saved as a kind of XML that is not read. Open it in a spreadsheet program, and save it as .xlsx.',
    ),
  noTest: (): Refusal =>
    new Refusal(
      'The file holds no stack test: no run with sampling data was found. Check that it is the right file, and that it is filled in.',
    ),
};
