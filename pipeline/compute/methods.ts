/** The methods that a train can be made of. A new method is listed here and nowhere else. */

import { methodIds } from '../../schemas/methods.ts';
import type { ReviewedTest } from '../../schemas/review.ts';
import type { Train } from '../../schemas/train.ts';
import { findSample } from '../equations/sources.ts';
import type { Method } from './method.ts';
import { method5, variantOfMethod5 } from './method-5.ts';
import { method17 } from './method-17.ts';
import { method201 } from './method-201.ts';
import { method201A } from './method-201a.ts';
import { method202 } from './method-202.ts';
import { method202Of1991 } from './method-202-1991.ts';

const METHODS: readonly Method[] = [
  method5,
  method17,
  method201,
  method201A,
  method202,
  method202Of1991,
];

function otherMethod(id: string): Method {
  return {
    id,
    title: `Method ${id}`,
    features: ['heated-filter', 'own-laboratory', ...(id === '26A' ? ['acid-gases' as const] : [])],
    gives: [],
    samples: [],
    equations: (scope) => (findSample(scope, { name: 'filter' }) ? method5.equations(scope) : {}),
  };
}

function methodNamed(id: string): Method {
  return METHODS.find((method) => method.id === id) ?? variantOfMethod5(id) ?? otherMethod(id);
}

export interface MethodTrain extends Train {
  readonly methods: readonly Method[];
}

export function trainOf(methodsText: string): MethodTrain {
  const methods = methodIds(methodsText).map(methodNamed);
  const features = new Set(methods.flatMap((method) => method.features));
  for (const feature of methods.flatMap((method) => method.overrules ?? []))
    features.delete(feature);
  return { methods, has: (feature) => features.has(feature) };
}

export const trainFor = ({ methods }: ReviewedTest): MethodTrain =>
  trainOf(methods.map(({ id }) => id).join('/'));
