import type { Role } from '../schema/notation.js';
import type { FieldSpec } from '../schema/specs.js';
import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';
import { rewrite } from './support/field.js';

const isDashed = (role: Role | undefined): boolean => role === 'subdivision' || role === 'facet-term';

/** One hyphen before a digit opens a period ("-1500"), and one after a date leaves it open. */
const LEADING_DASH = /^\s*(?:-{2,}|—|[-–](?!\s*\d))\s*/;
const TRAILING_DASH = /\s*(?:-{2,}|—|[-–])\s*$/;
const OPEN_DATE = /\d.*[^-–]-\s*$|\d[-–]\s*$/;
const INNER_DASH = /(?<=\p{L}[\p{M}).]* ?)--(?= ?[\p{L}\d])/u;

function withoutDash(field: Field, subfield: number, text: string): string {
  const opensPart = isDashed(field.role(subfield)) && field.wordingBefore(subfield) >= 0;
  const trimmed = opensPart ? text.replace(LEADING_DASH, '') : text;
  const next = field.role(field.wordingAfter(subfield));
  if ((!isDashed(next) && next !== 'facet') || OPEN_DATE.test(trimmed) || field.role(subfield) === 'dates')
    return trimmed;
  return trimmed.replace(TRAILING_DASH, '');
}

export const displayDash: Rule = {
  name: 'display-dash',
  severity: 'warning',
  isPunctuation: true,
  isFixable: true,
  field: {
    appliesTo: (spec: FieldSpec): boolean => spec.follows('subject'),
    check(field: Field, context: RecordContext): void {
      for (let subfield = 0; subfield < field.count; subfield++) {
        const text = field.isWording(subfield) ? field.text(subfield) : '';
        if (!/^\s*[-–—]|--|[-–—]\s*$/.test(text)) continue;
        const mended = withoutDash(field, subfield, text);
        const inner = field.spec.follows('term') || isDashed(field.role(subfield)) ? text.search(INNER_DASH) : -1;
        if (mended !== text) {
          const at = text.startsWith(mended) ? text.trimEnd().length - 1 : 0;
          // Two hyphens after a year may be an open date and a dash, or a dash alone.
          const fix = mended ? rewrite(subfield, mended, !/\d--+\s*$/.test(text)) : undefined;
          return context.report('display-dash', { text }, field.at(subfield, { span: [at, at + 1], fix }));
        }
        if (inner >= 0)
          return context.report('display-dash', { text }, field.at(subfield, { span: [inner, inner + 2] }));
      }
    },
  },
  examples: {
    correct: ['650 #6 $aFleuves$zCanada.', '600 16 $aGagnon, Lise,$d1931-$vEntretiens.'],
    incorrect: ['650 #6 $aFleuves$z--Canada.', '650 #6 $aFleuves -$zCanada.', '650 #6 $aFleuves--Canada.'],
  },
};
