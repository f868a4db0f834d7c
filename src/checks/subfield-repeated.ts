import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';

export const subfieldRepeated: Rule = {
  name: 'subfield-repeated',
  severity: 'error',
  designation(field: Field, context: RecordContext): void {
    if (field.spec.definition['any-subfield']) return;
    const counts = new Map<string, number>();
    for (let subfield = 0; subfield < field.count; subfield++) {
      if (field.specAt(subfield)?.repeatable !== false || field.isBlank(subfield)) continue;
      const count = (counts.get(field.code(subfield)) ?? 0) + 1;
      counts.set(field.code(subfield), count);
      if (count === 2)
        context.report('subfield-repeated', field.nameAt(subfield), field.at(subfield, { span: [-2, 0] }));
    }
  },
  examples: {
    correct: ['700 1# $aGagnon, Lise,$eautrice,$eillustratrice.'],
    incorrect: ['700 1# $aGagnon, Lise,$d1931-2004,$d1932-2004.'],
  },
};
