/** Zips for tests, and changes to the XML inside a workbook that no writer would make. */

import AdmZip from 'adm-zip';
import { expect } from 'vitest';
import { Refusal } from '../../../pipeline/errors.ts';
import { ingest } from '../../../pipeline/prove/prove.ts';

export const SHEET = 'xl/worksheets/sheet1.xml';

export function zipOf(parts) {
  const zip = new AdmZip();
  for (const [name, data] of Object.entries(parts)) zip.addFile(name, Buffer.from(data));
  return zip.toBuffer();
}

export const partsOf = (bytes) =>
  Object.fromEntries(new AdmZip(bytes).getEntries().map((one) => [one.entryName, one.getData()]));

/** Fails if the pattern is not there, so that a test cannot pass on an unchanged file. */
export function edited(bytes, name, pattern, replacement) {
  const parts = partsOf(bytes);
  const before = parts[name].toString();
  const after = before.replace(pattern, replacement);
  expect(after).not.toBe(before);
  return zipOf({ ...parts, [name]: after });
}

/** Where an entry's record begins in the zip's central directory. */
export const directoryRecord = (zip, name) => zip.lastIndexOf(name) - 46;

/** The message of the refusal. Any other exception is passed on. */
export function refusalOf(input, read = (bytes) => ingest(bytes, 'file')) {
  try {
    read(typeof input === 'string' ? Buffer.from(input) : input);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
  return 'not refused';
}

const ODS_TYPE = 'application/vnd.oasis.opendocument.spreadsheet';

/** An `.ods` from the XML of its tables. */
export const odsOf = (tables, styles = '') =>
  zipOf({
    mimetype: ODS_TYPE,
    'styles.xml': '<office:document-styles/>',
    'META-INF/manifest.xml': `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="${ODS_TYPE}"/></manifest:manifest>`,
    'content.xml': `<office:document-content office:version="1.2"><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`,
  });
