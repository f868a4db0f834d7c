import type { SubfieldSpec } from '../schema/specs.js';
import type { Rule } from './rule.js';
import type { RecordContext } from './support/context.js';
import type { Field } from './support/field.js';

export const facetWithoutTerm: Rule = {
  name: 'facet-without-term',
  severity: 'warning',
  subfield: {
    appliesTo: ({ role }: SubfieldSpec): boolean => role === 'facet',
    check(field: Field, facet: number, context: RecordContext): void {
      if (field.role(field.wordingAfter(facet)) === 'facet-term') return;
      context.report('facet-without-term', { ...field.nameAt(facet), text: field.text(facet) }, field.at(facet));
    },
  },
  examples: {
    correct: ['654 ## $cr$alighthouses.$2aat'],
    incorrect: ['654 ## $cm$cr$alighthouses.$2aat'],
  },
};
