/** A taught layout as a YAML file. */

import { stringify } from 'yaml';
import type { Layout } from '../../schemas/layout.ts';
import { unitFor, unitsSpelled } from '../../schemas/unit-spelling.ts';
import { teachableFields } from '../read/lessons.ts';
import { unitOf } from '../read/sighting.ts';
import type { Mistake, YamlKind } from './yaml-file.ts';
import { parseYaml, readYaml } from './yaml-file.ts';

function unknownFields({ lessons }: Layout): Mistake[] {
  const targets = new Map(teachableFields().map(({ id, target }) => [id, target]));
  return lessons.flatMap(({ field, unit }, at) => {
    const mistake = (key: string, text: string): Mistake[] => [
      { path: ['lessons', at, key], text },
    ];
    const target = targets.get(field);
    if (!target) return mistake('field', `"${field}" is not a known field`);
    if (unit === undefined) return [];
    const units = unitsSpelled(unit);
    if (units.length === 0) return mistake('unit', `"${unit}" is not a known unit`);
    const fits = target.kind === 'ignored' || unitFor(units, unitOf(target) ?? '1');
    return fits ? [] : mistake('unit', `"${unit}" is not a unit of ${field}`);
  });
}

const LAYOUT: YamlKind<Layout> = { schema: 'layout', mistakesIn: unknownFields };

export const readLayout = (path: string): Layout => readYaml(path, LAYOUT);
export const parseLayout = (text: string, name = 'The layout'): Layout =>
  parseYaml(text, name, LAYOUT);

export const layoutText = (layout: Layout): string =>
  `# What stackreview was taught about one firm's workbooks. Edit or delete any lesson.\n${stringify(layout)}`;
