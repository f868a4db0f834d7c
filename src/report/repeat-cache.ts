import type { Finding } from '../engine/findings.js';
import type { TextBuffer } from './text-buffer.js';

/** One part of a diagnostic's text, and all that it depends on. */
export interface Part {
  make(finding: Finding): string;
  key(finding: Finding): string | undefined;
  /** Asked of findings with the same key. */
  areAlike(a: Finding, b: Finding): boolean;
}

interface Written {
  finding: Finding;
  start: number;
  end: number;
  earlier: Written | undefined;
}

const MOST_COMPARED = 64;

/** For plain data. Names and lists mostly come from the tables, and are then the same objects. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const first = a as Record<string, unknown>;
  const second = b as Record<string, unknown>;
  let keys = 0;
  for (const key in first) {
    if (first[key] !== second[key] && !areEqual(first[key], second[key])) return false;
    keys++;
  }
  for (const _ in second) keys--;
  return keys === 0;
}

/** Real batches repeat one fault in record after record, so its text is copied from where it was last written. */
export class RepeatCache {
  private readonly part: Part;
  private latest = new Map<string | undefined, Written>();

  constructor(part: Part) {
    this.part = part;
  }

  write(finding: Finding, text: TextBuffer): void {
    const { part } = this;
    const key = part.key(finding);
    const latest = this.latest.get(key);
    for (let known = latest, left = MOST_COMPARED; known !== undefined && left > 0; known = known.earlier, left--) {
      if (!part.areAlike(known.finding, finding)) continue;
      text.repeat(known.start, known.end);
      return;
    }
    const start = text.length;
    text.add(part.make(finding));
    this.latest.set(key, { finding, start, end: text.length, earlier: latest });
  }

  /** Call when the buffer is emptied. */
  clear(): void {
    this.latest = new Map();
  }
}
