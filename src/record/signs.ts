// What shows in a value without decoding it, so that the engine can skip the rules that look for nothing else.

export const MAY_BE_BLANK = 1;
export const FINAL_PERIOD = 2;
/** Its last character is a mark, a space or beyond ASCII. */
export const MAY_END_WITH_MARK = 4;
/** This and the next may be set wrongly, but are never left out. */
export const INNER_PERIOD = 8;
/** A hyphen or dash that does not simply join two words. */
export const LOOSE_DASH = 16;
export const INNER_SIGNS = INNER_PERIOD | LOOSE_DASH;

const isAlphanumeric = (byte: number): boolean => byte >= 0x30 && byte < 0x80;

/** An empty value is given spaces for both characters. */
export const outerSigns = (first: number, last: number): number =>
  (+(first === 0x20) * MAY_BE_BLANK) |
  (+(last === 0x2e) * FINAL_PERIOD) |
  (+((last - 0x3c) >>> 0 > 0x7e - 0x3c) * MAY_END_WITH_MARK);

const hasZeroByte = (word: number): number => (word - 0x01010101) & ~word;

/** Zero for four bytes of ASCII without a hyphen or a period. */
const mayHoldSign = (word: number): number =>
  (hasZeroByte(word ^ 0x2d2d2d2d) | hasZeroByte(word ^ 0x2e2e2e2e) | word) & ~0x7f7f7f7f;

/** For UTF-8 from `start` to `last`, included. `memory` holds the same bytes. */
export function innerSigns(bytes: Buffer, memory: DataView, start: number, last: number): number {
  let signs = 0;
  for (let at = start; at <= last; at++) {
    while (at + 4 <= last && !mayHoldSign(memory.getInt32(at, true))) at += 4;
    // One more word, overlapping those before, usually leaves only the last byte to look at.
    if (at + 4 > last && last - 4 >= start && !mayHoldSign(memory.getInt32(last - 4, true))) at = last;
    const byte = bytes[at]!;
    if (byte === 0x2e) signs |= at === last ? 0 : INNER_PERIOD;
    // En and em dashes start with E2.
    else if (byte === 0xe2) signs |= LOOSE_DASH;
    else if (byte === 0x2d) {
      const joins = at > start && at < last && isAlphanumeric(bytes[at - 1]!) && isAlphanumeric(bytes[at + 1]!);
      signs |= joins ? 0 : LOOSE_DASH;
    }
  }
  return signs;
}
