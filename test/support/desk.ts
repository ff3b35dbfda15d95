import { onTestFinished } from 'vitest';
import { openDesk } from '../../pipeline/desk/desk.ts';
import { setAccount } from '../../pipeline/workspace/accounts.ts';
import { office, SIGNED } from './workspace.ts';

export const PASSWORD = 'a long enough password';

/** A desk on a port of its own, in a new workspace unless a folder is given. */
export async function desk(options = {}, dir = undefined) {
  const opened = await office(dir);
  if (options.requireLogin) await setAccount(opened.workspace.db, 'Reviewer B', PASSWORD);
  const { url, close } = await openDesk(opened.workspace, opened.clerk, {
    host: '127.0.0.1',
    port: 0,
    ...options,
  });
  onTestFinished(close);
  const ask = (path, init) => fetch(new URL(path, url), { redirect: 'manual', ...init });
  const post = (path, fields, headers) =>
    ask(path, { method: 'POST', body: new URLSearchParams(fields), headers });
  const edit = async (id, name, fields, headers) =>
    post(
      `/reviews/${id}/${name}`,
      { ...SIGNED, version: (await opened.stored(id)).row.version, ...fields },
      headers,
    );
  return { ...opened, url, ask, post, edit, html: async (path) => (await ask(path)).text() };
}
