import { OTHER_TAG, RecordView } from '../record/view.js';
import { tagMatches } from '../schema/tags.js';

/** Where each tag first occurs in the record at hand, without clearing a table between records. */
export class TagIndex {
  private view = new RecordView();
  private record = 0;
  private readonly seenIn = new Float64Array(OTHER_TAG);
  private readonly firsts = new Int32Array(OTHER_TAG);
  private readonly otherFirsts = new Map<string, number>();
  private readonly patterns = new Map<string, { number: number; record: number; first: number }>();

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
      known = { number: /^\d{3}$/.test(pattern) ? Number(pattern) : OTHER_TAG, record: 0, first: -1 };
      this.patterns.set(pattern, known);
    }
    if (known.number !== OTHER_TAG) return this.seenIn[known.number] === this.record ? this.firsts[known.number]! : -1;
    if (known.record !== this.record) {
      let field = 0;
      while (field < this.view.fieldCount && !tagMatches(pattern, this.view.tag(field))) field++;
      known.first = field < this.view.fieldCount ? field : -1;
      known.record = this.record;
    }
    return known.first;
  }
}
