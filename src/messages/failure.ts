import type { Label } from './wording.js';

/** The job cannot be done. `message` is in English; `wording` has both languages. */
export class MarcheckError extends Error {
  override readonly name = 'MarcheckError';
  readonly wording: Label;

  constructor(wording: Label) {
    super(wording.en);
    this.wording = wording;
  }
}
