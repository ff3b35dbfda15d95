/** Files dropped on the page go into the inbox, like any other. */

import { randomUUID } from 'node:crypto';
import { createWriteStream, existsSync, renameSync, utimesSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MultipartFile } from '@fastify/multipart';
import { Refusal } from '../errors.ts';
import { freeName, safeName } from '../files.ts';
import { BOUNDS, megabytes, tooLarge } from '../open/bounds.ts';
import { isLeftAlone } from '../workspace/inbox.ts';
import { PATIENCE_MS } from '../workspace/intake.ts';
import type { Desk } from './pages.ts';

export const UPLOAD_LIMITS = { fileSize: BOUNDS.packageBytes, files: 50, fields: 0 };
/** Long enough that the queue usually shows the file; a long batch goes on behind the page. */
const WAIT_MS = 8000;

async function receive({ file, filename }: MultipartFile, inbox: string): Promise<void> {
  const partial = join(inbox, `.upload-${randomUUID()}`);
  try {
    await pipeline(file, createWriteStream(partial));
    if (file.truncated)
      throw Object.assign(tooLarge('The file is too large', megabytes(UPLOAD_LIMITS.fileSize)), {
        statusCode: 413,
      });
    const name = safeName(filename);
    if (isLeftAlone(name))
      throw new Refusal(`${name} is a lock file or a temporary file. Choose the workbook itself.`);
    // An upload is whole, so one that looks cut short need not wait to be rejected.
    const settled = new Date(Date.now() - PATIENCE_MS);
    utimesSync(partial, settled, settled);
    renameSync(
      partial,
      join(
        inbox,
        freeName(name, (one) => existsSync(join(inbox, one))),
      ),
    );
  } finally {
    await rm(partial, { force: true });
  }
}

export function uploadRoutes({ server, workspace, clerk }: Desk): void {
  server.post('/upload', async (request, reply) => {
    for await (const part of request.files()) {
      if (!part.filename) throw new Refusal('Choose a file first.');
      await receive(part, workspace.folders.inbox);
    }
    await Promise.race([clerk.sweep(), sleep(WAIT_MS, undefined, { ref: false })]);
    return reply.redirect('/', 303);
  });
}
