import type { TestFacts } from '../../engine/index.ts';

const ALL_SIZES = ['filterablePM', 'totalPM'];

/** Whether Method 201A is to meet a limit on PM of all sizes. */
export const standsForAllSizes = ({ train, limits }: TestFacts): boolean =>
  train.has('constant-rate') && limits.some(({ pollutant }) => ALL_SIZES.includes(pollutant));
