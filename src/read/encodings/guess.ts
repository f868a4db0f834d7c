// Tells UTF-8, MARC-8 and Latin-1 apart by which reading makes likelier words.
import { type Codec, LATIN1, MARC8, UTF8, WINDOWS_1252 } from './codecs.js';
import { decodeMarc8, REPLACEMENT } from './marc8.js';

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const MARC8_ESCAPE = /\x1b(?:[gbps]|\$?[(,)-]!?[1-4BENQS]|\$1)/;

/** The letters on which each MARC-8 diacritic is at home. */
const USUAL_BASES: Record<number, string> = {
  224: 'aeiouy',
  225: 'aeiouy',
  226: 'aeiouycgklnrsz',
  227: 'aeiouycghjsw',
  228: 'aeinouy',
  229: 'aeiouylnr',
  230: 'aegiou',
  231: 'cefgimnsz',
  232: 'aeiouy',
  233: 'acdegilnorstuz',
  234: 'au',
  235: 'acdgiknopstz',
  236: 'aeghiosuz',
  237: 'dglt',
  238: 'ou',
  239: 'mn',
  240: 'cgklnrst',
  241: 'aeiou',
  242: 'abdehiklmnorstuyz',
  243: 'hstuz',
  244: 'lr',
  245: 'h',
  246: 'bdghklnrstz',
  247: 'gklnrst',
  248: 'ou',
  249: 'h',
  250: 'n',
  251: 'g',
  254: 'gk',
};
/** Pairs that are as common in Latin-1 (ão, äi) as in MARC-8 (ô, ĩ). */
const AMBIGUOUS_PAIRS = /^(\xe3[oe](?![a-rt-z])|\xe3os\b|\xe4[eiuy])/;
/** After a consonant, a caron or a tilde makes a likely word only in these clusters (př, nč, mě, jñ); otherwise it is é or ä. */
const LIKELY_CLUSTERS = /^([ptkbdshvzm]\xe9r|[bdfmnptv]\xe9e|[nrlmvsbpk]\xe9[cs]|[dnrlmb]\xe9z|[zlrs]\xe9n|j\xe4n)/;
const MARC8_LETTERS = /[\xa1-\xa7\xac-\xae\xb0-\xb8\xba\xbc\xbd\xc7]/;
const WINDOWS_SIGNS = /[\x80\x85\x8a\x8c\x91-\x97\x99\x9a\x9c\x9e\xa0\xab\xbb]/;
const LETTER = /[A-Za-z\xc0-\xfe]/;
const CONSONANT = /[b-df-hj-np-tv-xz]/i;

/** Positive for MARC-8, negative for Latin-1, 0 for either, and undefined for neither. */
function lean(text: string, at: number): number | undefined {
  const character = text[at]!;
  const before = text[at - 2] === '\x1f' ? ' ' : (text[at - 1] ?? ' ');
  const after = text[at + 1] ?? ' ';
  const isInWord = LETTER.test(before) || LETTER.test(after);
  if (character >= '\xe0') {
    const base = (/^[\xe0-\xfe]?(.)/s.exec(text.slice(at + 1, at + 3))?.[1] ?? ' ').toLowerCase();
    if (AMBIGUOUS_PAIRS.test(text.slice(at, at + 4))) return CONSONANT.test(before) ? -1 : 0;
    const cluster = before.toLowerCase() + character + after;
    if (CONSONANT.test(before) && /^.(\xe9[a-z]|\xe4n)/.test(cluster)) return LIKELY_CLUSTERS.test(cluster) ? -1 : -2;
    // An ogonek follows a consonant or an i, and ñ follows a vowel.
    if (/^[aeou]\xf1[aeiou]/.test(cluster)) return -2;
    if (text[at + 2] === '\xec' || text[at - 2] === '\xeb') return 2;
    if (USUAL_BASES[character.charCodeAt(0)]?.includes(base) || MARC8_LETTERS.test(base)) {
      return !CONSONANT.test(base) ? 2 : CONSONANT.test(before) && character < '\xf0' ? -1 : 1;
    }
    return character !== '\xff' && (isInWord || 'àèé'.includes(character)) ? -2 : undefined;
  }
  if ((/[\xc2\xc3\xb9]/.test(character) && /\d/.test(after)) || (character === '\xc0' && /\d/.test(before))) return 2;
  if (/[\x88\x89]/.test(character) || (/[\xc5\xc6]/.test(character) && /[A-Z]/.test(after))) return 1;
  if (/[\xa9\xa3]/.test(character) && /\d/.test(after)) return -1;
  if (/[\xb0\xba]/.test(character) && /\d/.test(before)) return -1;
  if (MARC8_LETTERS.test(character) && isInWord && !(character === '\xc7' && !/[a-z]/.test(before))) return 1;
  if (character >= '\xc0') {
    const isCapital = (!/[a-z]/.test(before) && LETTER.test(after)) || /[A-Z]/.test(before) || character === '\xdf';
    return isCapital || (character === '\xc0' && after === ' ') ? -2 : undefined;
  }
  return WINDOWS_SIGNS.test(character) ? -1 : undefined;
}

/** Positive when UTF-8 explains most of the bytes beyond ASCII. */
export function isMostlyUtf8(text: string): boolean {
  const sequences = text.match(UTF8_SEQUENCE)?.length ?? 0;
  return sequences > 0 && sequences >= (text.replace(UTF8_SEQUENCE, '').match(/[\x80-\xff]+/g)?.length ?? 0);
}

export const hasMarc8Escape = (text: string): boolean => MARC8_ESCAPE.test(text);

export const latinCodec = (text: string): Codec => (/[\x80-\x9f]/.test(text) ? WINDOWS_1252 : LATIN1);

/**
 * The encoding of bytes (given as Latin-1 `text`) that are not valid UTF-8. It stays `declared`
 * when nothing else explains them, and the bytes are then merely invalid.
 */
export function guessEncoding(text: string, declared: Codec): Codec {
  if (isMostlyUtf8(text)) return UTF8;
  if (hasMarc8Escape(text)) return MARC8;
  let score = 0;
  let explained = 0;
  let hasUnlikelyMarc8 = false;
  for (const { index } of text.matchAll(/[\x80-\xff]/g)) {
    const leaning = lean(text, index);
    score += leaning ?? 0;
    hasUnlikelyMarc8 ||= leaning === -2;
    explained += leaning === undefined ? -1 : 1;
  }
  if (explained <= 0) return declared;
  if (declared !== MARC8) return score > 0 ? MARC8 : latinCodec(text);
  if (score >= 0) return MARC8;
  const isOverruled =
    (hasUnlikelyMarc8 && score <= -2) || decodeMarc8(Buffer.from(text, 'latin1'), 0, text.length).includes(REPLACEMENT);
  return isOverruled ? latinCodec(text) : MARC8;
}
