import { type Codec, codecNamed } from './codecs.js';
import { latinCodec } from './guess.js';

/** What editors save in besides Windows-1252, which wins a tie. */
const OTHER_CODE_PAGES = ['cp850', 'macintosh', 'windows-1251'];

/** A common accented letter within a word, a Cyrillic word, or a usual mark in its usual place. */
const LIKELY =
  /(?<=[A-Za-z])[àâäáãåçéèêëíîïñóôöõøúùûüœß]|[àâäáçéèêëíîóôöúüœÀÂÇÉÈÊÎÔÄÖÜ](?=[a-z])(?<![a-z][À-Ü])|(?<= )à(?= )|[А-я](?=[а-я]{2})|(?<=[a-z])’(?=[A-Za-zéè])|(?<!\w)«|»(?!\w)/g;

/** The single-byte code page in which these bytes make the likeliest words. */
export function guessCodePage(bytes: Buffer): Codec {
  const candidates = [
    latinCodec(bytes.toString('latin1')),
    ...OTHER_CODE_PAGES.flatMap((name) => codecNamed(name) ?? []),
  ];
  const scores = candidates.map((codec) => codec.decode(bytes, 0, bytes.length).match(LIKELY)?.length ?? 0);
  return candidates[scores.indexOf(Math.max(...scores))]!;
}
