/** Where things stand in a workspace. */

import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Refusal } from '../errors.ts';
import { writeWhole } from '../files.ts';
import { decodeText } from '../open/text.ts';

export interface Folders {
  readonly root: string;
  readonly inbox: string;
  readonly archive: string;
  readonly rejected: string;
  readonly reports: string;
  readonly layouts: string;
  readonly profile: string;
}

export const DATABASE_NAME = 'stackreview.db';
/** Holds the database's path where that is not the usual one, so that no command forgets it. */
const DATABASE_POINTER = 'database-path.txt';

export function foldersOf(dir: string): Folders {
  const root = resolve(dir);
  const inside = (name: string): string => join(root, name);
  return {
    root,
    inbox: inside('inbox'),
    archive: inside('archive'),
    rejected: inside('rejected'),
    reports: inside('reports'),
    layouts: inside('layouts'),
    profile: ['profile.yaml', 'profile.yml'].map(inside).find(existsSync) ?? inside('profile.yaml'),
  };
}

function databaseOf({ root }: Folders): string {
  const pointer = join(root, DATABASE_POINTER);
  return resolve(
    root,
    existsSync(pointer) ? (decodeText(readFileSync(pointer)) ?? '').trim() : DATABASE_NAME,
  );
}

/** Refuses whatever would start an empty database beside records that already exist. */
export async function chooseDatabase(folders: Folders, wanted?: string): Promise<string> {
  const current = databaseOf(folders);
  const path = wanted === undefined ? current : resolve(wanted);
  if (path !== current && existsSync(current)) {
    throw new Refusal(
      `This workspace keeps its database at ${current}. To move it, ` +
        `stop stackreview, move that file to ${path}, and run this again.`,
    );
  }
  if (
    wanted === undefined &&
    existsSync(join(folders.root, DATABASE_POINTER)) &&
    !existsSync(path)
  ) {
    throw new Refusal(
      `This workspace keeps its database at ${path}, which is not there. ` +
        'Work on the machine that has it, or give its place with --database.',
    );
  }
  mkdirSync(dirname(path), { recursive: true });
  if (path !== current) await writeWhole(join(folders.root, DATABASE_POINTER), `${path}\n`);
  return path;
}
