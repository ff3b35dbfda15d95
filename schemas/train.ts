/** What a sampling train is like. Rules and templates ask for features, never for method names. */

export type Feature =
  /** Filterable PM is caught and weighed. */
  | 'filterable'
  | 'heated-filter'
  /** The probe and filter stay in the upper half of the usual band, lest acid gases condense. */
  | 'acid-gases'
  | 'in-stack-filter'
  /** A filter dried in an oven needs only one weighing. */
  | 'oven-drying'
  /** A leak corrects the sample volume instead of voiding the run. */
  | 'leak-correction'
  /** Cannot be used where the gas carries droplets. */
  | 'dry-stack-only'
  /** A cyclone cuts at 10 µm. */
  | 'sizing'
  | 'gas-recycle'
  | 'constant-rate'
  /** Condensable PM is caught, by either edition of Method 202. */
  | 'condensable'
  | 'dry-impinger'
  | 'wet-impinger'
  /** A variant of Method 5 that Method 202 may not follow. */
  | 'unfit-for-202'
  /** The method has laboratory steps of its own that are not checked. */
  | 'own-laboratory';

export interface Train {
  readonly methods: readonly { id: string; title: string; features: readonly Feature[] }[];
  has(feature: Feature): boolean;
}

/** The first entry whose feature the train has. */
export const forTrain = <T>(
  train: Train,
  byFeature: Partial<Record<Feature, T>> = {},
): T | undefined =>
  Object.entries(byFeature).find(([feature]) => train.has(feature as Feature))?.[1];

/** The column that shows the temperature at which the gas was filtered. */
export const filtrationColumn = (train: Train): 'stackTemp' | 'filterTemp' =>
  train.has('in-stack-filter') ? 'stackTemp' : 'filterTemp';
