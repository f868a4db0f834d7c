import type { SubfieldSpec } from '../schema/specs.js';
import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';

export const subfieldAdjacent: Rule = {
  name: 'subfield-adjacent',
  severity: 'notice',
  subfield: {
    appliesTo: ({ definition }: SubfieldSpec): boolean => definition.adjacent !== undefined,
    check(field: Field, subfield: number, context: RecordContext): void {
      const spec = field.specAt(subfield);
      if (field.specAt(subfield - 1) !== spec) return;
      // Alternative numberings share a subfield; levels of a hierarchy, which a period separates, do not.
      if (
        spec?.definition.adjacent === 'after-period' &&
        !field
          .text(subfield - 1)
          .trimEnd()
          .endsWith(',')
      )
        return;
      context.report('subfield-adjacent', field.nameAt(subfield), field.at(subfield));
    },
  },
  examples: {
    correct: ["100 0# $aMarguerite,$cd'Youville, sainte.", '700 1# $aGagnon, Lise.$tSuites,$nop. 4.$nNo 2.'],
    incorrect: ["100 0# $aMarguerite,$cd'Youville,$csainte.", '700 1# $aGagnon, Lise.$tSuites,$nno 2,$nop. 4.'],
  },
};
