import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { trainOf } from '../../pipeline/compute/methods.ts';
import { catchesCpm, hasCpmFilter } from '../../schemas/methods.ts';

const ROOT = join(import.meta.dirname, '../..');
const COMMON = ['schemas/', 'pipeline/errors.ts', 'pipeline/paths.ts'];

/** Each of our files that a stage imports, from the project's root. */
function importsOf(stage: string): string[] {
  const folder = join(ROOT, 'pipeline', stage);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => {
      const source = readFileSync(join(folder, name), 'utf8');
      return [...source.matchAll(/(?:from |import\()'(\.[^']*)'/g)].map(([, path = '']) =>
        relative(ROOT, join(folder, dirname(name), path)).replaceAll(sep, '/'),
      );
    });
}

describe('no stage imports a later one', () => {
  it.each([
    ['open', ['pipeline/open/']],
    ['read', ['pipeline/open/', 'pipeline/read/']],
  ])('%s', (stage, own) => {
    const imports = importsOf(stage);
    const allowed = [...COMMON, ...own];
    expect(imports).toContain('pipeline/open/grid.ts');
    expect(imports.filter((path) => !allowed.some((start) => path.startsWith(start)))).toEqual([]);
  });
});

it.each(['5', '5/202', '201A and 202', '5/202 (1991)', '29'])(
  'the readers know of Method %s what its equations do',
  (methods) => {
    expect(catchesCpm(methods)).toBe(trainOf(methods).has('condensable'));
    expect(hasCpmFilter(methods)).toBe(trainOf(methods).has('dry-impinger'));
  },
);
