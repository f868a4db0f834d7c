// Judges the coded positions of a leader, a control field or a subfield, once, for all the rules that concern them.
import type { PositionValue } from '../../messages/faults/values.js';
import { label } from '../../messages/wording.js';
import type { Place } from '../../record/fault.js';
import type { ValueDefinition } from '../../schema/notation.js';
import type { Layout, PositionSpec } from '../../schema/specs.js';
import type { FormatTables, Standard } from '../../schema/standard.js';
import { isCalendarDate } from './calendar.js';

export type Verdict = 'invalid' | 'obsolete' | 'retired' | 'unknown-code' | 'obsolete-code' | 'no-date';

export interface Judgement {
  position: PositionSpec;
  value: string;
  verdict: Verdict;
}

export interface CodedElement {
  /** A tag, or a subfield code after `$`. */
  name: string;
  text: string;
  layout: Layout;
  place: Place;
  /** When false, positions cannot be trusted and none was judged. */
  hasRightLength: boolean;
  /** The sign written for blanks, which the judgements read as blanks. */
  placeholder?: string;
  judgements: Judgement[];
}

/** Signs that editors and exports show in place of a blank. */
export const PLACEHOLDER = /[#^\\_*.\u00a0-]/;
const UNDEFINED = label('Undefined', 'Non défini');
const PLACEHOLDERS = new RegExp(PLACEHOLDER, 'g');

export const withBlanks = (text: string): string => (PLACEHOLDER.test(text) ? text.replace(PLACEHOLDERS, ' ') : text);

function judge(position: PositionSpec, value: string, layout: Layout, standard: Standard): Verdict | undefined {
  const { definition, choices } = position;
  if (definition.holds) return isCalendarDate(`20${value}`) ? undefined : 'no-date';
  const allowsFill = layout.allowsFill && !definition['no-fill'];
  if (allowsFill && /^\|+$/.test(value)) return undefined;
  if (definition.list) {
    const list = standard.codeList(definition.list);
    const code = value.trimEnd();
    if (list.current.has(code) || (code === '' && !definition['no-blank'])) return undefined;
    return list.obsolete.has(code) ? 'obsolete-code' : 'unknown-code';
  }
  if (definition['local-codes']?.includes(value)) return undefined;
  const codes = position.each ? [...value].filter((code) => !(allowsFill && code === '|')) : [value];
  const strangers = codes.filter((code) => !choices.allows(code));
  if (strangers.length === 0) return codes.some((code) => choices.values?.get(code)?.obsolete) ? 'obsolete' : undefined;
  const wasDefined = (code: string): boolean => definition['former-codes']?.includes(code) ?? /[a-z\d]/.test(code);
  return definition.obsolete && strangers.every(wasDefined) ? 'retired' : 'invalid';
}

function isCurrent({ start, end, current }: PositionSpec, text: string): boolean {
  for (let at = start; at < end; at++) if (current[text.charCodeAt(at)] !== 1) return false;
  return true;
}

/** Returns nothing when all is well, which is by far the commonest case. */
export function judgeCoded(
  name: string,
  text: string,
  layout: Layout,
  standard: Standard,
): Omit<CodedElement, 'place'> | undefined {
  if (text.length < layout.shortest || text.length > layout.longest) {
    return { name, text, layout, hasRightLength: false, judgements: [] };
  }
  let element: Omit<CodedElement, 'place'> | undefined;
  for (const position of layout.positions) {
    if (position.start >= text.length || isCurrent(position, text)) continue;
    const value = text.slice(position.start, position.end);
    let verdict = judge(position, value, layout, standard);
    if (!verdict) continue;
    element ??= { name, text, layout, hasRightLength: true, judgements: [] };
    const blanked = withBlanks(value);
    const asBlanks = blanked === value ? verdict : judge(position, blanked, layout, standard);
    if (asBlanks !== verdict) {
      element.placeholder ??= PLACEHOLDER.exec(value)![0];
      verdict = asBlanks;
    }
    if (verdict) element.judgements.push({ position, value, verdict });
  }
  // Once a sign is known to stand for blanks, a position that holds only that sign is the same fault.
  const placeholder = element?.placeholder;
  if (placeholder)
    element!.judgements = element!.judgements.filter(({ value }) => value.replaceAll(placeholder, '') !== '');
  return element;
}

export const judged = (element: CodedElement, verdict: Verdict): Judgement[] =>
  element.judgements.filter((judgement) => judgement.verdict === verdict);

export const describe = (element: CodedElement, { position, value, verdict }: Judgement): PositionValue => ({
  element: element.name,
  range: position.range,
  // A value that a retired position never had is simply in an undefined one.
  name: verdict === 'invalid' && position.definition.obsolete ? UNDEFINED : position.name,
  value,
});

export const placeOf = (element: CodedElement, { position, value }: Judgement): Place => ({
  ...element.place,
  position: position.range,
  span: [position.start, position.end],
  value,
});

export function positionAt(tables: FormatTables, tag: string, start: number): PositionSpec | undefined {
  for (const position of tables.field(tag)?.layout?.positions ?? []) if (position.start === start) return position;
  return undefined;
}

/** What one character of the leader or of the 008 means. */
export const meaningAt = (tables: FormatTables, tag: string, at: number, text: string): ValueDefinition | undefined =>
  positionAt(tables, tag, at)?.choices.values?.get(text[at] ?? '');
