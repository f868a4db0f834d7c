import type { DateKind } from '../schema/notation.js';
import type { FieldSpec } from '../schema/specs.js';
import { labelOf } from '../schema/specs.js';
import type { Rule } from './rule.js';
import type { CodedElement } from './support/coded.js';
import { describe, judged, meaningAt, placeOf, positionAt } from './support/coded.js';
import type { RecordContext } from './support/context.js';
import { isCalendarDate } from './support/dates.js';
import type { Field } from './support/field.js';

const TIME = /^\d{8}([01]\d|2[0-3])[0-5]\d[0-5]\d\.\d$/;
const YEAR = /^[\du]{4}$/;
const DATE_STARTS = [7, 11];

const isNoEarlier = (year: string, first: string): boolean =>
  !YEAR.test(first) || year.replaceAll('u', '9') >= first.replaceAll('u', '0');

const FITS: Record<DateKind, (date: string, first: string) => boolean> = {
  blank: (date) => date === '    ',
  year: (date) => YEAR.test(date),
  later: (date, first) => YEAR.test(date) && isNoEarlier(date, first),
  end: (date, first) => YEAR.test(date) && date !== '9999' && isNoEarlier(date, first),
  open: (date) => date === '9999',
  unknown: (date) => date === 'uuuu',
  'month-day': (date) => /^(0[1-9]|1[0-2]|uu)(0[1-9]|[12]\d|3[01]|uu| {2})$/.test(date),
};

function checkTimestamp(field: Field, context: RecordContext): void {
  const value = field.text(0);
  const { tag, name, layout } = field.spec;
  if (value.length !== layout?.longest || (TIME.test(value) && isCalendarDate(value.slice(0, 8)))) return;
  // Zeros are how systems say that a record is older than their log.
  const atMost = /^[0.]+$/.test(value) ? 'notice' : undefined;
  context.report('date-invalid/timestamp', { tag, name, value }, { field: field.index, value, atMost });
}

function checkTypeOfDate(context: RecordContext): void {
  const { tables, fixedData } = context;
  const meaning = meaningAt(tables, '008', 6, fixedData);
  const first = fixedData.slice(7, 11);
  for (const [i, expected] of meaning?.dates?.entries() ?? []) {
    const start = DATE_STARTS[i]!;
    const value = fixedData.slice(start, start + 4);
    if (FITS[expected](value, first)) continue;
    const position = positionAt(tables, '008', start);
    // The fill character, and a date that is invalid in itself, are no disagreement.
    if (!position?.choices.allows(value)) continue;
    const { range, name } = position;
    // Blanks were long the way to say that a date is unknown.
    const atMost = value === '    ' && expected === 'unknown' ? 'warning' : undefined;
    context.report(
      'date-invalid/type',
      { element: '008', range, name, value, type: fixedData[6]!, meaning: labelOf(meaning!), expected },
      { field: context.findField('008'), position: range, span: [start, start + 4], value, atMost },
    );
    return;
  }
}

export const dateInvalid: Rule = {
  name: 'date-invalid',
  severity: 'error',
  record: checkTypeOfDate,
  field: { appliesTo: (spec: FieldSpec): boolean => spec.definition.holds === 'timestamp', check: checkTimestamp },
  coded(element: CodedElement, context: RecordContext): void {
    for (const judgement of judged(element, 'no-date')) {
      context.report('date-invalid', describe(element, judgement), placeOf(element, judgement));
    }
  },
  examples: {
    correct: ['005 20280229235959.0', '008/06 m19982003'],
    incorrect: ['005 20270229120000.0', '008/00 251301', '008/06 s19982003', '008/06 m20031998'],
  },
};
