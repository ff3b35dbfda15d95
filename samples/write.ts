/** Writes the sample workbooks: `npm run samples`. */

import { writeWhole } from '../pipeline/files.ts';
import { packagePath } from '../pipeline/paths.ts';
import type { Filled } from '../pipeline/report/spreadsheets/form.ts';
import { formWorkbook } from '../pipeline/report/spreadsheets/form-workbook.ts';
import type { StandardTest } from '../pipeline/report/spreadsheets/standard-workbook.ts';
import { standardWorkbook } from '../pipeline/report/spreadsheets/standard-workbook.ts';
import type { Fields } from '../schemas/fields/field.ts';
import { POINT_FIELDS } from '../schemas/fields/point.ts';
import { RUN_FIELDS } from '../schemas/fields/run.ts';
import { TEST_FIELDS } from '../schemas/fields/test.ts';
import type { Unit } from '../schemas/units.ts';
import { convert, unitIn } from '../schemas/units.ts';
import { SAMPLE_TESTS, sampleCyclone, sampleFirm, sampleSetup } from './catalogue.ts';
import { firmWorkbook } from './firm/workbook.ts';
import { rounded } from './synthetic/random.ts';

/** A metric crew reads round figures too. */
const SI_DECIMALS: Partial<Record<Unit, number>> = {
  mm: 2,
  degC: 1,
  mmHg: 1,
  mmH2O: 2,
  m3: 4,
  dscm: 2,
  'm3/min': 5,
  'Mg/hr': 1,
};

function asReadInSi(values: Filled, fields: Fields): Filled {
  const entries = Object.entries(values).map(([name, value]) => {
    const own = fields[name]?.unit ?? '1';
    const unit = unitIn('si', own);
    const decimals = SI_DECIMALS[unit];
    if (typeof value !== 'number' || decimals === undefined) return [name, value];
    return [name, { value: rounded(convert(value, own, unit), decimals), unit }];
  });
  return Object.fromEntries(entries);
}

function asRead(test: StandardTest): StandardTest {
  if (test.system !== 'si') return test;
  const runs = test.runs.map(({ id, fields, points }) => ({
    id,
    fields: asReadInSi(fields, RUN_FIELDS),
    points: points.map((point) => asReadInSi(point, POINT_FIELDS)),
  }));
  return { ...test, fields: asReadInSi(test.fields, TEST_FIELDS), runs };
}

for (const [name, make] of Object.entries(SAMPLE_TESTS)) {
  await writeWhole(packagePath('samples', `${name}.xlsx`), await standardWorkbook(asRead(make())));
}
await writeWhole(packagePath('samples', 'firm.xlsx'), await firmWorkbook(sampleFirm()));
for (const [name, forms] of Object.entries({
  'setup-201': sampleSetup(),
  cyclone: sampleCyclone(),
})) {
  await writeWhole(
    packagePath('samples', 'tools', `${name}.xlsx`),
    await formWorkbook(forms, 'english'),
  );
}
