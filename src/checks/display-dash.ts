import type { Role } from '../schema/notation.js';
import type { FieldSpec, SubfieldSpec } from '../schema/specs.js';
import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';
import { rewrite } from './support/field.js';

const isDashed = (role: Role | undefined): boolean => role === 'subdivision' || role === 'facet-term';

/** One hyphen before a digit opens a period ("-1500"), and one after a date leaves it open. */
const LEADING_DASH = /^\s*(?:-{2,}|—|[-–](?!\s*\d))\s*/;
const TRAILING_DASH = /\s*(?:-{2,}|—|[-–])\s*$/;
const OPEN_DATE = /\d.*[^-–]-\s*$|\d[-–]\s*$/;
const innerDash = (): RegExp => /(?<=\p{L}[\p{M}).]* ?)--(?= ?[\p{L}\d])/u;

function withoutDash(field: Field, subfield: number, text: string): string {
  const opensPart = isDashed(field.role(subfield)) && (field.wordingBefore(subfield) >= 0 || text.startsWith('--'));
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
  subfield: {
    needs: 'loose-dash',
    appliesTo: ({ isWording }: SubfieldSpec, spec: FieldSpec): boolean => spec.follows('subject') && isWording,
    check(field: Field, subfield: number, context: RecordContext): void {
      const text = field.text(subfield);
      const mended = withoutDash(field, subfield, text);
      const inner = field.spec.follows('term') || isDashed(field.role(subfield)) ? text.search(innerDash()) : -1;
      // Dashes at several joints of one heading are one fault.
      if ((mended === text && inner < 0) || field.remember('first dash', () => subfield) !== subfield) return;
      const at = mended === text ? inner : text.startsWith(mended) ? text.trimEnd().length - 1 : 0;
      // Two hyphens may be an open date and a dash, or part of a name such as C--.
      const fix = mended && mended !== text ? rewrite(subfield, mended, !/(\d|(^| )\w)--+\s*$/.test(text)) : undefined;
      context.report('display-dash', { text }, field.at(subfield, { span: [at, at + (mended === text ? 2 : 1)], fix }));
    },
  },
  examples: {
    correct: ['650 #6 $aFleuves$zCanada.', '600 16 $aGagnon, Lise,$d1931-$vEntretiens.'],
    incorrect: ['650 #6 $aFleuves$z--Canada.', '650 #6 $aFleuves -$zCanada.', '650 #6 $aFleuves--Canada.'],
  },
};
