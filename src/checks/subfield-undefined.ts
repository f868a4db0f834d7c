import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';

export const subfieldUndefined: Rule = {
  name: 'subfield-undefined',
  severity: 'error',
  designation(field: Field, context: RecordContext): void {
    if (field.spec.definition['any-subfield']) return;
    const reported = new Set<string>();
    for (let subfield = 0; subfield < field.count; subfield++) {
      const code = field.code(subfield);
      if (field.specAt(subfield) || reported.has(code)) continue;
      reported.add(code);
      const allowed = field.spec.subfields.flatMap((each) => (each.definition.obsolete ? [] : each.code)).join(' ');
      context.report('subfield-undefined', { ...field.name, code, allowed }, field.at(subfield, { span: [-2, 0] }));
    }
  },
  examples: {
    correct: ['600 16 $aGagnon, Lise$xCorrespondance.', '650 #6 $aFleuves.$9417'],
    incorrect: ['100 1# $aGagnon, Lise$xCorrespondance.'],
  },
};
