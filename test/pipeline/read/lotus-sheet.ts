/** EPA's 1991 sheet, filled in with synthetic figures. */

import { utils } from '@e965/xlsx';

const ENGLISH = {
  C4: '03/27/91',
  C5: 'Example Mill',
  C6: '2A',
  G8: 'English',
  G9: 29.33,
  G10: -0.5,
  G11: 28.27,
  G12: 0.232,
  G13: 0.84,
  G14: 0.976,
  G15: 379.5,
  G16: 418.7,
  G17: 60,
  G18: 2,
  O8: 30.3,
  O9: 6.8,
  O10: 21.4,
  O11: 110.3,
  O12: 15.5,
  X5: 1.1,
  X6: 1.4,
  X7: 5.2,
  X8: 31.6,
  X9: 480,
  X10: 5,
  X11: 0.034,
  X12: 0,
  X13: 0,
  X14: 0,
  X15: 0,
  X17: 2,
  X18: 1,
  X19: 2,
};

const TRAVERSE = [
  ['Time', 'dP', 'dH', 'Meter', 'Static', 'Stack', 'Vac', 'Filter'],
  [15, 0.64, 1.07, 72, -0.5, 326, 5, 245],
  [30, 0.71, 1.18, 73, -0.5, 329, 3, 252],
  [45, 0.8, 1.34, 74, -0.5, 331, 5, 256],
  [60, 0.84, 1.39, 75, -0.5, 326, 6, 251],
  [0, 0, 0, 0, 0, 0, 0, 0],
  ['Average', 0.7475, 1.245, 73.5, -0.5, 328, 4.75, 251],
];

export function lotusBook(changes = {}, tableAt = 'A24') {
  const sheet = utils.aoa_to_sheet(TRAVERSE, { origin: tableAt });
  for (const [origin, value] of Object.entries({ ...ENGLISH, ...changes }))
    utils.sheet_add_aoa(sheet, [[value]], { origin });
  return utils.book_new(sheet, 'Sheet1');
}
