import type { RecordView } from '../../record/view.js';
import { ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, numberAt, RECORD_END } from './bytes.js';

/** Where the fields of one record lie: the offset of each tag, and of each field's content and terminator. */
export class FieldPlaces {
  count = 0;
  leaderLength = LEADER_LENGTH;
  tags: number[] = [];
  starts: number[] = [];
  ends: number[] = [];

  clear(): void {
    this.count = 0;
    this.leaderLength = LEADER_LENGTH;
  }

  add(tag: number, start: number, end: number): void {
    const index = this.count++;
    this.tags[index] = tag;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  /** True when the fields, in some order, fill the data area with no gap and no overlap. */
  tile(dataStart: number): boolean {
    const order = Array.from({ length: this.count }, (_, index) => index).sort(
      (a, b) => this.starts[a]! - this.starts[b]!,
    );
    return order.every(
      (index, rank) => this.starts[index] === (rank === 0 ? dataStart : this.ends[order[rank - 1]!]! + 1),
    );
  }
}

/** Far below zero unless all four are digits. */
function fourDigitsAt(memory: DataView, at: number): number {
  const digits = memory.getInt32(at, true) ^ 0x30303030;
  if (((digits + 0x06060606) | digits) & 0xf0f0f0f0) return -1_000_000;
  return (digits & 15) * 1000 + ((digits >> 8) & 15) * 100 + ((digits >> 16) & 15) * 10 + (digits >> 24);
}

/** Follows the directory. Returns false unless it, the leader and the terminators agree in every respect. */
export function followDirectory({ bytes, memory, start, end }: RecordView, places: FieldPlaces): boolean {
  places.clear();
  const base = numberAt(bytes, start + 12, 5);
  const dataStart = start + base;
  if (numberAt(bytes, start, 5) !== end - start || bytes[end - 1] !== RECORD_END) return false;
  if (base <= LEADER_LENGTH || dataStart >= end || bytes[dataStart - 1] !== FIELD_END) return false;
  if ((base - LEADER_LENGTH - 1) % ENTRY_LENGTH !== 0) return false;
  let covered = 0;
  let isInOrder = true;
  for (let entry = start + LEADER_LENGTH; entry < dataStart - 1; entry += ENTRY_LENGTH) {
    const length = fourDigitsAt(memory, entry + 3);
    const offset =
      numberAt(bytes, entry + 7, 1) < 0 ? -1 : (bytes[entry + 7]! - 0x30) * 10_000 + fourDigitsAt(memory, entry + 8);
    const terminator = dataStart + offset + length - 1;
    if (length < 1 || offset < 0 || terminator >= end || bytes[terminator] !== FIELD_END) return false;
    places.add(entry, dataStart + offset, terminator);
    isInOrder &&= offset === covered;
    covered += length;
  }
  return dataStart + covered === end - 1 && (isInOrder || places.tile(dataStart));
}
