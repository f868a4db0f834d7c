import type { SubfieldSpec } from '../schema/specs.js';
import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';

export const numerationWithoutForename: Rule = {
  name: 'numeration-without-forename',
  severity: 'error',
  subfield: {
    appliesTo: ({ role }: SubfieldSpec): boolean => role === 'numeration',
    check(field: Field, subfield: number, context: RecordContext): void {
      const kindOfName = field.meaningOf(1);
      if (!kindOfName || kindOfName.forename) return;
      context.report(
        'numeration-without-forename',
        { ...field.nameAt(subfield), value: field.indicator(1) },
        field.at(subfield),
      );
    },
  },
  examples: {
    correct: ['600 06 $aHenri$bIV,$croi de France.', '100 1# $aGagnon, Paul,$cIII.'],
    incorrect: ['100 1# $aGagnon, Paul$bIII.'],
  },
};
