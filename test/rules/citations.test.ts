import { expect, it } from 'vitest';
import { troubled } from '../properties/troubled.ts';
import { reviewOf } from '../support/review.ts';

it.each(['5', '17', '201'])('cites no Method 202 on a faulty Method %s test', (methods) => {
  // Only these say that Method 202 was needed.
  const findings = reviewOf(troubled(methods))?.findings.filter(
    ({ rule }) => !rule.startsWith('cpm/'),
  );
  expect(findings?.length).toBeGreaterThan(10);
  expect(findings?.filter(({ message }) => message.includes('Method 202'))).toEqual([]);
});
