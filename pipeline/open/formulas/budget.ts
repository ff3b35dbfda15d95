/** Bounds the work that the formulas of one workbook can cause. */

/** Thrown where a formula cannot be followed. Its stored result then stands as it is. */
export const UNFOLLOWED = new Error('The formula cannot be followed');

export function unlessUnfollowed<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error === UNFOLLOWED) return undefined;
    throw error;
  }
}

/** Its length, as the tokenizer feels it: that searches on from each quote and square bracket. */
export const weightOf = (formula: string): number =>
  formula.length * (1 + (formula.match(/['"[]/g)?.length ?? 0) / 200);

/** A few seconds of work. All that can be asked of a firm's workbook takes a hundredth of it. */
const STEPS = 12_000_000;

export class Budget {
  #left = STEPS;

  get isSpent(): boolean {
    return this.#left < 0;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.isSpent) throw UNFOLLOWED;
  }
}
