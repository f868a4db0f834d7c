// Changes a serialized field as little as possible, so that its escapes, layout and normalization survive a fix.
import { type PlainField, subfieldsOf } from '../record/plain.js';
import type { Dialect } from './dialects.js';

/** How far from either end an untouched part is looked for; fixes work near the ends. */
const REACH = 400;

function respellText(spelling: string, before: string, after: string, { decode, encode }: Dialect): string {
  if (before === after) return spelling;
  let prefix = 0;
  while (prefix < before.length && before[prefix] === after[prefix]) prefix++;
  let suffix = 0;
  while (suffix < Math.min(before.length, after.length) - prefix && before.at(-1 - suffix) === after.at(-1 - suffix))
    suffix++;
  const cuts = Array.from({ length: Math.min(REACH, spelling.length + 1) }, (_, step) => step);
  const dropped = cuts.find((step) => decode(spelling.slice(0, spelling.length - step)) === before.slice(0, prefix));
  const resumed =
    suffix === 0
      ? spelling.length
      : cuts.find((step) => decode(spelling.slice(step)) === before.slice(before.length - suffix));
  if (dropped === undefined || resumed === undefined) return encode(after);
  const respelt =
    spelling.slice(0, spelling.length - dropped) +
    encode(after.slice(prefix, after.length - suffix)) +
    spelling.slice(resumed);
  return decode(respelt) === after ? respelt : encode(after);
}

/** Nothing when the spelling does not read as `before`, and so cannot be edited with confidence. */
export function respellField(
  spelling: string,
  before: PlainField,
  after: PlainField,
  dialect: Dialect,
): string | undefined {
  const pieces = [...spelling.matchAll(dialect.subfield)];
  const old = subfieldsOf(before);
  const [first] = pieces;
  if (
    !first ||
    pieces.length !== old.length ||
    pieces.some((piece, index) => dialect.decode(piece[4]!) !== old[index]![1])
  )
    return undefined;

  let next = 0;
  const wanted = subfieldsOf(after);
  const subfields = wanted.map(([code, text], position) => {
    const firstWhere = (fits: (oldText: string) => boolean): number =>
      old.findIndex(([oldCode, oldText], index) => index >= next && oldCode === code && fits(oldText));
    const identical = firstWhere((oldText) => oldText === text);
    const origin =
      wanted.length === old.length && old[position]![0] === code
        ? position
        : identical >= 0
          ? identical
          : firstWhere(() => true);
    const piece = pieces[origin] ?? pieces.find((each) => each[5]) ?? first;
    if (origin >= 0) next = origin + 1;
    const respelt = origin < 0 ? dialect.encode(text) : respellText(piece[4]!, old[origin]![1], text, dialect);
    return `${piece[1]}${code}${piece[3]}${respelt}${piece[5]}`;
  });
  const last = pieces.at(-1)!;
  let result =
    spelling.slice(0, first.index) + subfields.join(dialect.separator) + spelling.slice(last.index + last[0].length);
  for (const which of [1, 2] as const) {
    if (before[1]![which - 1] !== after[1]![which - 1])
      result = dialect.withIndicator(result, which, after[1]![which - 1]!);
  }
  return result;
}
