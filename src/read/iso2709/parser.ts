import { isUtf8 } from 'node:buffer';
import { addDelimitedField } from '../../record/build.js';
import { type Fix, fault } from '../../record/fault.js';
import { ASCII_VALUE, CONTROL_FIELD, type RecordView } from '../../record/view.js';
import { LEADER } from '../../schema/tags.js';
import { type Codec, codecNamed, MARC8, UTF8 } from '../encodings/codecs.js';
import { guessEncoding, hasMarc8Escape } from '../encodings/guess.js';
import { addUnusualValue, reportInvalidBytes } from '../encodings/inspect.js';
import type { InputTraits, Parser } from '../serialization.js';
import { DELIMITER, LEADER_LENGTH, numberAt } from './bytes.js';
import { FieldPlaces, followDirectory } from './directory.js';
import { recoverFields } from './recover.js';

const CODING_SCHEME = 9;
const places = new FieldPlaces();

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

/** The first byte outside printable ASCII, or `end`. Looks at four bytes at a time. */
function skipPrintable(memory: DataView, from: number, end: number): number {
  let at = from;
  for (const last = memory.byteLength - 4; at < end && at <= last; at += 4) {
    const word = memory.getInt32(at, true);
    // The high bit is left on in each byte below 20 or above 7E. Carries can only spoil later bytes.
    const found = (word | (word - 0x20202020) | (word + 0x01010101)) & 0x80808080;
    if (found !== 0) return Math.min(end, at + ((31 - Math.clz32(found & -found)) >> 3));
  }
  while (at < end && isPrintable(memory.getUint8(at))) at++;
  return Math.min(at, end);
}

/** What `addPlainField` met. */
const ONLY_ASCII = 0;
const UNUSUAL_BYTES = 1;
const NOT_PLAIN = 2;

/** The hot loop: indexes a well-formed field without decoding it. */
function addPlainField(view: RecordView, tag: number, start: number, end: number): number {
  const { bytes, memory } = view;
  const isControl = tag < 10;
  let at = start;
  let met = ONLY_ASCII;
  if (isControl) view.addField(tag, CONTROL_FIELD);
  else {
    view.addField(tag, 0, bytes[at]!, bytes[at + 1]!);
    if (at + 3 >= end || !isPrintable(bytes[at]!) || !isPrintable(bytes[at + 1]!) || bytes[at + 2] !== DELIMITER)
      return NOT_PLAIN;
    at += 2;
  }
  do {
    const code = isControl ? 0 : bytes[at + 1]!;
    if (!isControl) {
      at += 2;
      if (at > end || !isPrintable(code)) return NOT_PLAIN;
    }
    const valueStart = at;
    let isUnusual = false;
    for (at = skipPrintable(memory, at, end); at < end; at = skipPrintable(memory, at + 1, end)) {
      if (bytes[at] === DELIMITER && !isControl) break;
      isUnusual = true;
    }
    if (isUnusual) {
      addUnusualValue(view, code, valueStart, at);
      met = UNUSUAL_BYTES;
    } else view.addValue(code, valueStart, at, ASCII_VALUE);
  } while (at < end);
  return met;
}

/** Returns true if a field holds more than printable ASCII. */
function addFields(view: RecordView, codec: Codec): boolean {
  const { bytes } = view;
  let hasUnusualBytes = false;
  view.removeFields();
  for (let field = 0; field < places.count; field++) {
    const tagAt = places.tags[field]!;
    const start = places.starts[field]!;
    const end = places.ends[field]!;
    const tag = numberAt(bytes, tagAt, 3);
    const met = tag < 0 ? NOT_PLAIN : addPlainField(view, tag, start, end);
    const needsDecoding = codec !== UTF8 && (met === UNUSUAL_BYTES || bytes.subarray(start, end).includes('&#x'));
    if (met === NOT_PLAIN || needsDecoding) {
      view.removeFields(field);
      addDelimitedField(view, bytes.toString('latin1', tagAt, tagAt + 3), codec.decode(bytes, start, end));
    }
    view.setSpan(field, start, end);
    hasUnusualBytes ||= met !== ONLY_ASCII;
  }
  return hasUnusualBytes;
}

const declaredEncoding = (view: RecordView, traits: InputTraits): Codec | undefined => {
  const scheme = traits.isForeign || view.leader?.length !== LEADER_LENGTH ? undefined : view.leader[CODING_SCHEME];
  return scheme === 'a' ? UTF8 : scheme === ' ' ? MARC8 : undefined;
};

/** The bytes of the fields that were read, which a cut-off record's last character is not among. */
function dataOf(view: RecordView): Buffer {
  let start = view.end;
  let end = view.start;
  for (let field = 0; field < view.fieldCount; field++) {
    start = Math.min(start, view.spanStarts[field]!);
    end = Math.max(end, view.spanEnds[field]!);
  }
  return view.bytes.subarray(start, end);
}

/** The encoding that the fields of a parsed record are really in. */
export function encodingOf(view: RecordView, traits: InputTraits): Codec {
  if (traits.encoding) return codecNamed(traits.encoding)!;
  const declared = declaredEncoding(view, traits) ?? UTF8;
  const data = dataOf(view);
  if (!isUtf8(data)) return guessEncoding(data.toString('latin1'), declared);
  if (declared === UTF8 && !data.includes(0x1b)) return UTF8;
  const text = data.toString('latin1');
  return /[\x80-\xff]/.test(text) ? UTF8 : hasMarc8Escape(text) ? MARC8 : declared;
}

function reportMismatch(view: RecordView, declared: Codec, actual: Codec): void {
  const scheme = actual === MARC8 ? ' ' : 'a';
  const fix: Fix = { isSafe: actual === MARC8 || actual === UTF8, edits: [{ leader: CODING_SCHEME, value: scheme }] };
  const place = { tag: LEADER, position: '09', span: [9, 10] as const, value: view.leader![CODING_SCHEME], fix };
  view.faults.push(fault('encoding-mismatch', { declared: declared.name, actual: actual.name }, place));
}

export const parseIso2709: Parser = (view, traits) => {
  if (!followDirectory(view, places)) recoverFields(view, places);
  if (view.end - view.start >= LEADER_LENGTH) view.leader = view.latin1().substring(0, places.leaderLength);
  const hasUnusualBytes = addFields(view, UTF8);
  const declared = declaredEncoding(view, traits);
  const mayHoldReferences = (declared === MARC8 || traits.encoding) && view.latin1().includes('&#x');
  if (!hasUnusualBytes && !mayHoldReferences) return;

  const codec = encodingOf(view, traits);
  if (codec !== UTF8) addFields(view, codec);
  if (declared && codec !== declared && !traits.encoding) reportMismatch(view, declared, codec);
  if (codec !== UTF8 || !isUtf8(dataOf(view))) reportInvalidBytes(view, codec.name);
};
