// Indexes a plain MARCXML record straight from its bytes. At anything unusual it gives up, and saxes takes over.
import { ASCII_VALUE, CONTROL_FIELD, type RecordView } from '../../record/view.js';
import { addUnusualValue } from '../encodings/inspect.js';
import { numberAt } from '../iso2709/bytes.js';
import { isSpace } from '../serialization.js';
import { CLOSE, OPEN } from './markup.js';

const GIVE_UP = -1;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const START_TAG = /^<((?:[A-Za-z]\w*:)?)record((?:[ \t\r\n]+[A-Za-z][\w:.-]*="[\t\r\n !#-%'-;=?-~]*")*)[ \t\r\n]*>$/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** A fixed run of at least four bytes, compared a word at a time. */
class Literal {
  readonly length: number;
  private readonly words: Int32Array;
  private readonly lastWord: number;

  constructor(text: string) {
    const bytes = Buffer.from(text);
    this.length = bytes.length;
    this.words = Int32Array.from({ length: bytes.length >> 2 }, (_, i) => bytes.readInt32LE(i * 4));
    this.lastWord = bytes.readInt32LE(bytes.length - 4);
  }

  /** One past the literal if it stands at `at`. */
  skip(at: number): number {
    if (at < 0 || at + this.length > limit) return GIVE_UP;
    for (let i = 0; i < this.words.length; i++) if (memory.getInt32(at + i * 4, true) !== this.words[i]) return GIVE_UP;
    return memory.getInt32(at + this.length - 4, true) === this.lastWord ? at + this.length : GIVE_UP;
  }
}

const tagsWith = (prefix: string) => ({
  leader: new Literal(`<${prefix}leader>`),
  leaderEnd: new Literal(`</${prefix}leader>`),
  control: new Literal(`<${prefix}controlfield tag="`),
  controlEnd: new Literal(`</${prefix}controlfield>`),
  data: new Literal(`<${prefix}datafield`),
  dataEnd: new Literal(`</${prefix}datafield>`),
  subfield: new Literal(`<${prefix}subfield code="`),
  subfieldEnd: new Literal(`</${prefix}subfield>`),
  recordEnd: new Literal(`</${prefix}record>`),
});
type Tags = Record<keyof ReturnType<typeof tagsWith>, Literal>;

const TAG = new Literal(' tag="');
const FIRST_INDICATOR = new Literal(' ind1="');
const SECOND_INDICATOR = new Literal(' ind2="');

let bytes: Buffer = Buffer.alloc(0);
let memory: DataView = new DataView(bytes.buffer);
let limit = 0;
let lastStartTag = '';
let lastTags: Tags | undefined;

function tagsFor(startTag: string): Tags | undefined {
  if (startTag !== lastStartTag) {
    const [, prefix, attributes = ''] = START_TAG.exec(startTag) ?? [];
    const names = attributes
      .replace(/="[^"]*"/g, '')
      .trim()
      .split(/\s+/);
    lastTags = prefix === undefined || new Set(names).size < names.length ? undefined : tagsWith(prefix);
    lastStartTag = startTag;
  }
  return lastTags;
}

function skipSpace(from: number): number {
  let at = from;
  while (isSpace(bytes[at])) at++;
  return at;
}

/** True for a printable character that needs no escape, followed by the closing quotation mark. */
const isQuotedCharacter = (at: number): boolean => {
  const byte = bytes[at]!;
  return (
    byte >= 0x20 && byte < 0x7f && byte !== QUOTE && byte !== AMPERSAND && byte !== OPEN && bytes[at + 1] === QUOTE
  );
};

function addEscapedValue(view: RecordView, code: number, start: number, end: number): boolean {
  let isPlain = true;
  const text = bytes.toString('utf8', start, end).replace(/&(?:(\w+);)?/g, (_, name: string) => {
    isPlain &&= Object.hasOwn(ENTITIES, name);
    return ENTITIES[name] ?? '';
  });
  view.addText(code, text);
  return isPlain;
}

/** Adds the text up to the next tag, and returns where that tag starts. */
function addValue(view: RecordView, code: number, start: number): number {
  let isUnusual = false;
  let isEscaped = false;
  let at = start;
  for (; at < limit; at++) {
    const byte = bytes[at]!;
    if (byte > CLOSE && byte < 0x7f) continue;
    if (byte === OPEN) break;
    if (byte < 0x20 || (byte === CLOSE && bytes[at - 1] === 0x5d) || (byte === 0xef && bytes[at + 1] === 0xbf))
      return GIVE_UP;
    if (byte === AMPERSAND) isEscaped = true;
    else if (byte >= 0x7f) isUnusual = true;
  }
  if (isEscaped) return addEscapedValue(view, code, start, at) ? at : GIVE_UP;
  if (isUnusual) addUnusualValue(view, code, start, at);
  else view.addValue(code, start, at, ASCII_VALUE);
  return at;
}

function addControlField(view: RecordView, tags: Tags, from: number): number {
  const tag = numberAt(bytes, from, 3);
  if (tag < 0 || tag >= 10 || bytes[from + 3] !== QUOTE || bytes[from + 4] !== CLOSE) return GIVE_UP;
  view.addField(tag, CONTROL_FIELD);
  return tags.controlEnd.skip(addValue(view, 0, from + 5));
}

function addDataField(view: RecordView, tags: Tags, from: number): number {
  let at = from;
  let tag = -1;
  let first = 0;
  let second = 0;
  for (let attribute = 0; attribute < 3; attribute++) {
    if (TAG.skip(at) > 0 && bytes[at + 9] === QUOTE) tag = numberAt(bytes, at + 6, 3);
    else if (FIRST_INDICATOR.skip(at) > 0 && isQuotedCharacter(at + 7)) first = bytes[at + 7]!;
    else if (SECOND_INDICATOR.skip(at) > 0 && isQuotedCharacter(at + 7)) second = bytes[at + 7]!;
    else return GIVE_UP;
    at += bytes[at + 1] === 0x74 ? 10 : 9;
  }
  if (tag < 10 || first === 0 || second === 0 || bytes[at] !== CLOSE) return GIVE_UP;
  const field = view.addField(tag, 0, first, second);
  for (at = skipSpace(at + 1); ; at = skipSpace(at)) {
    const code = tags.subfield.skip(at);
    if (code === GIVE_UP) return view.subfieldCount(field) > 0 ? tags.dataEnd.skip(at) : GIVE_UP;
    if (!isQuotedCharacter(code) || bytes[code + 2] !== CLOSE) return GIVE_UP;
    at = tags.subfieldEnd.skip(addValue(view, bytes[code]!, code + 3));
    if (at === GIVE_UP) return GIVE_UP;
  }
}

/** The record's bytes must be valid UTF-8. Returns false, leaving the view half filled, if it gave up. */
export function scanPlainRecord(view: RecordView): boolean {
  ({ bytes, memory } = view);
  limit = view.end;
  const startTag = view.latin1().substring(0, view.latin1().indexOf('>') + 1);
  const tags = tagsFor(startTag);
  if (!tags) return false;
  const leaderStart = tags.leader.skip(skipSpace(view.start + startTag.length));
  let at = leaderStart === GIVE_UP ? GIVE_UP : tags.leaderEnd.skip(leaderStart + 24);
  if (at === GIVE_UP) return false;
  view.leader = view.latin1().substring(leaderStart - view.start, leaderStart - view.start + 24);
  if (/[^ -~]|[<>&]/.test(view.leader)) return false;
  for (;;) {
    const start = skipSpace(at);
    const data = tags.data.skip(start);
    const control = data === GIVE_UP ? tags.control.skip(start) : GIVE_UP;
    if (data === GIVE_UP && control === GIVE_UP) return tags.recordEnd.skip(start) === limit;
    at = data === GIVE_UP ? addControlField(view, tags, control) : addDataField(view, tags, data);
    if (at === GIVE_UP) return false;
    view.setSpan(view.fieldCount - 1, start, at);
  }
}
