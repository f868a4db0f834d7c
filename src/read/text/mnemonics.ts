import { data, once } from '../../schema/data.js';
import { anselCharacter, type Character, decodeMarc8, readCharacters } from '../encodings/marc8.js';

const mnemonics = once(() => new Map(readCharacters(data('mnemonics'))));

function characterNamed(name: string): Character | undefined {
  const known = mnemonics().get(name);
  if (known) return known;
  if (name === 'esc') return { text: '\x1b', isCombining: false };
  if (/^[A-F][0-9A-F]$/.test(name)) return anselCharacter(Number.parseInt(name, 16));
  if (/^U\+[0-9A-F]{4,5}$/i.test(name)) {
    return { text: String.fromCodePoint(Number.parseInt(name.slice(2), 16)), isCombining: false };
  }
  const mark = /^[A-Za-z]/.test(name) ? mnemonics().get(name.slice(1)) : undefined;
  return mark?.isCombining ? { text: name[0] + mark.text, isCombining: false } : undefined;
}

/** Turns `{acute}e` and `{eacute}` into text. Braces around any other word are the record's own. */
export function expandMnemonics(text: string): string {
  if (!text.includes('{')) return text;
  let marks = '';
  const expanded = text.replace(/\{([\w+]+)\}|./gsu, (whole, name?: string) => {
    const character = name === undefined ? undefined : characterNamed(name);
    if (character?.isCombining) {
      marks += character.text;
      return '';
    }
    const cluster = (character?.text ?? whole) + marks;
    marks = '';
    return cluster;
  });
  if (!expanded.includes('\x1b')) return expanded + marks;
  return expanded.replace(/\x1b[\x1b -~]*/g, (run) => decodeMarc8(Buffer.from(run, 'latin1'), 0, run.length)) + marks;
}
