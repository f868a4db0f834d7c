import { NUMERIC_TAGS, OTHER_TAG, RecordView } from '../record/view.js';
import { tagMatches } from '../schema/tags.js';

/** Where each tag first occurs in the record at hand, without clearing a table between records. */
export class TagIndex {
  private view = new RecordView();
  private record = 0;
  private readonly seenIn = new Float64Array(OTHER_TAG);
  private readonly firsts = new Int32Array(OTHER_TAG);
  private readonly otherFirsts = new Map<string, number>();
  private readonly patterns = new Map<string, { only: number; fits: Uint8Array; record: number; first: number }>();

  index(view: RecordView): void {
    this.view = view;
    this.record++;
    if (this.otherFirsts.size > 0) this.otherFirsts.clear();
    for (let field = view.fieldCount - 1; field >= 0; field--) {
      const number = view.tagNumbers[field]!;
      if (number === OTHER_TAG) this.otherFirsts.set(view.tag(field), field);
      else {
        this.seenIn[number] = this.record;
        this.firsts[number] = field;
      }
    }
  }

  isRepeat(field: number): boolean {
    const number = this.view.tagNumbers[field]!;
    return (number === OTHER_TAG ? this.otherFirsts.get(this.view.tag(field)) : this.firsts[number]) !== field;
  }

  find(pattern: string): number {
    let known = this.patterns.get(pattern);
    if (!known) {
      const numbers = /^\d{3}$/.test(pattern)
        ? [Number(pattern)]
        : NUMERIC_TAGS.filter((tag) => tagMatches(pattern, tag)).map(Number);
      known = {
        only: numbers.length === 1 ? numbers[0]! : -1,
        fits: new Uint8Array(OTHER_TAG + 1),
        record: 0,
        first: -1,
      };
      for (const number of numbers) known.fits[number] = 1;
      this.patterns.set(pattern, known);
    }
    if (known.only >= 0) return this.seenIn[known.only] === this.record ? this.firsts[known.only]! : -1;
    if (known.record !== this.record) {
      const { fieldCount, tagNumbers } = this.view;
      let field = 0;
      while (field < fieldCount && !known.fits[tagNumbers[field]!]) field++;
      known.first = field < fieldCount ? field : (this.otherFirsts.get(pattern) ?? -1);
      known.record = this.record;
    }
    return known.first;
  }
}
