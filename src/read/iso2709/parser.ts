import { isUtf8 } from 'node:buffer';
import { addDelimitedField } from '../../record/build.js';
import { type Fix, fault } from '../../record/fault.js';
import { type RecordView, WIDE_TEXT } from '../../record/view.js';
import { LEADER } from '../../schema/tags.js';
import { type Codec, codecNamed, MARC8, UTF8 } from '../encodings/codecs.js';
import { guessEncoding, hasMarc8Escape } from '../encodings/guess.js';
import { reportInvalidBytes } from '../encodings/inspect.js';
import type { InputTraits, Parser } from '../serialization.js';
import { LEADER_LENGTH } from './bytes.js';
import { FieldPlaces, followDirectory } from './directory.js';
import { addPlainFields } from './plain.js';
import { recoverFields } from './recover.js';

const CODING_SCHEME = 9;
const places = new FieldPlaces();

/** Returns true if a field may hold more than printable ASCII. */
function addFields(view: RecordView, codec: Codec): boolean {
  const { bytes } = view;
  let hasUnusualBytes = false;
  view.removeFields();
  view.reserveFields(places.count);
  while (view.fieldCount < places.count) {
    let field = view.fieldCount;
    const isWide = (addPlainFields(view, places, codec === UTF8 ? places.count : field + 1) & WIDE_TEXT) !== 0;
    hasUnusualBytes ||= isWide;
    if (codec === UTF8) field = view.fieldCount;
    if (field === places.count) break;
    const start = places.starts[field]!;
    const end = places.ends[field]!;
    if (view.fieldCount > field && !isWide && !bytes.subarray(start, end).includes('&#x')) continue;
    const tagAt = places.tags[field]!;
    view.removeFields(field);
    addDelimitedField(view, bytes.toString('latin1', tagAt, tagAt + 3), codec.decode(bytes, start, end));
    view.setSpan(field, start, end);
    hasUnusualBytes = true;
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

/** The commonest case, told with fewer passes than `encodingOf` makes. */
const isPlainUtf8 = (view: RecordView): boolean =>
  !view.latin1().includes('\x1b') &&
  isUtf8(new Uint8Array(view.bytes.buffer, view.bytes.byteOffset + view.start, view.end - view.start));

function reportMismatch(view: RecordView, declared: Codec, actual: Codec): void {
  const scheme = actual === MARC8 ? ' ' : 'a';
  const fix: Fix = { isSafe: actual === MARC8 || actual === UTF8, edits: [{ leader: CODING_SCHEME, value: scheme }] };
  const place = { tag: LEADER, position: '09', span: [9, 10] as const, value: view.leader![CODING_SCHEME], fix };
  view.faults.push(fault('encoding-mismatch', { declared: declared.name, actual: actual.name }, place));
}

export const parseIso2709: Parser = (view, traits) => {
  const isWhole = followDirectory(view, places);
  if (!isWhole) recoverFields(view, places);
  if (view.end - view.start >= LEADER_LENGTH) view.leader = view.latin1().substring(0, places.leaderLength);
  const hasUnusualBytes = addFields(view, UTF8);
  const declared = declaredEncoding(view, traits);
  const mayHoldReferences = (declared === MARC8 || traits.encoding) && view.latin1().includes('&#x');
  if (!hasUnusualBytes && !mayHoldReferences) return;

  if (declared === UTF8 && !traits.encoding && isWhole && isPlainUtf8(view)) return;

  const codec = encodingOf(view, traits);
  if (codec !== UTF8) addFields(view, codec);
  if (declared && codec !== declared && !traits.encoding) reportMismatch(view, declared, codec);
  if (codec !== UTF8 || !isUtf8(dataOf(view))) reportInvalidBytes(view, codec.name);
};
