import type { RecordView } from '../record/view.js';

const SLOTS = 128;

/** Tells whether a value is in a code list. Those met lately are compared in place, with no string made or hashed. */
export class ListedValues {
  private readonly list: ReadonlySet<string>;
  private readonly recent: string[] = new Array(SLOTS).fill('');

  constructor(list: ReadonlySet<string>) {
    this.list = list;
  }

  has(view: RecordView, field: number, subfield: number): boolean {
    const value = view.firstValues[field]! + subfield;
    const start = view.valueStarts[value]!;
    const length = view.valueEnds[value]! - start;
    if (length === 0 || !view.isAscii(value)) return this.list.has(view.text(field, subfield));
    const { bytes } = view;
    const slot = (bytes[start]! * 31 + bytes[start + (length >> 1)]! * 7 + bytes[start + length - 1]! + length) % SLOTS;
    const known = this.recent[slot]!;
    let same = 0;
    if (known.length === length) while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
    if (same === length) return true;
    if (!this.list.has(view.text(field, subfield))) return false;
    // Decoded anew, since a slice would keep the whole record's text alive.
    this.recent[slot] = bytes.toString('latin1', start, start + length);
    return true;
  }
}
