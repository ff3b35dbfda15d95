import { describe, expect, it } from 'vitest';
import { methodIds } from '../../schemas/methods.ts';

describe('the methods named in a text', () => {
  it.each([
    ['5/202', ['5', '202']],
    ['EPA Methods 1-5 and 202 (1991)', ['5', '202-1991']],
    ['Methods 1, 2, 3A, 4, 201a, 19', ['201A']],
    ['PM10 and PM2.5 by 201A/202 with OTM-59', ['201A', '202']],
    ['40 CFR Part 60, Method 17', ['17']],
    ['none', []],
  ])('“%s” are %j', (text, ids) => expect(methodIds(text)).toEqual(ids));
});
