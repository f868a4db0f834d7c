import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';

export const subfieldRepeated: Rule = {
  name: 'subfield-repeated',
  severity: 'error',
  designation(field: Field, context: RecordContext): void {
    if (field.spec.definition['any-subfield']) return;
    let reported = '';
    for (let subfield = 1; subfield < field.count; subfield++) {
      const spec = field.specAt(subfield);
      if (!spec || spec.repeatable || reported.includes(spec.code)) continue;
      const first = field.find(spec.code);
      if (first === subfield || field.isBlank(first) || field.isBlank(subfield)) continue;
      reported += spec.code;
      context.report('subfield-repeated', field.nameAt(subfield), field.at(subfield, { span: [-2, 0] }));
    }
  },
  examples: {
    correct: ['700 1# $aGagnon, Lise,$eautrice,$eillustratrice.'],
    incorrect: ['700 1# $aGagnon, Lise,$d1931-2004,$d1932-2004.'],
  },
};
