import type { RecordView } from '../../record/view.js';

const SLOTS = 256;

/** Tells whether a value is in a code list. Those met lately are compared in place, with no string made or hashed. */
export class ListedValues {
  private readonly list: ReadonlySet<string>;
  private readonly recent: number[][] = new Array(SLOTS).fill([]);

  constructor(list: ReadonlySet<string>) {
    this.list = list;
  }

  /** `value` is an index in the record. */
  has(view: RecordView, field: number, value: number): boolean {
    const start = view.valueStarts[value]!;
    const length = view.valueEnds[value]! - start;
    const { bytes } = view;
    let slot = -1;
    if (length > 0 && view.isAscii(value)) {
      const last = start + length - 1;
      slot = (bytes[start]! * 61 + bytes[last - (length >> 2)]! * 23 + bytes[last]! * 5 + length) & (SLOTS - 1);
      const known = this.recent[slot]!;
      let same = 0;
      if (known.length === length) while (same < length && known[same] === bytes[start + same]) same++;
      if (same === length) return true;
    }
    return this.lookUp(view.text(field, value - view.firstValues[field]!), slot);
  }

  private lookUp(text: string, slot: number): boolean {
    const isListed = this.list.has(text);
    if (isListed && slot >= 0) this.recent[slot] = Array.from(text, (character) => character.charCodeAt(0));
    return isListed;
  }
}
