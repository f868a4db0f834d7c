import type { Place } from '../record/fault.js';
import type { Rule } from './rule.js';
import type { CodedElement } from './support/coded.js';
import { describe, judged, placeOf } from './support/coded.js';
import type { RecordContext } from './support/context.js';

export const positionInvalid: Rule = {
  name: 'position-invalid',
  severity: 'error',
  coded(element: CodedElement, context: RecordContext): void {
    const { name, text, placeholder, layout } = element;
    if (placeholder) {
      const at = text.indexOf(placeholder);
      const place: Place = { ...element.place, value: text, span: [at, at + 1] };
      context.report('position-invalid/placeholder', { element: name, placeholder }, place);
    }
    for (const judgement of judged(element, 'invalid')) {
      const { choices, definition } = judgement.position;
      const fill = layout.allowsFill && !definition['no-fill'] && !choices.current.some((code) => code[0] === '|');
      context.report(
        'position-invalid',
        {
          ...describe(element, judgement),
          allowed: fill ? [...choices.current, '|'] : choices.current,
          expected: choices.expected,
        },
        { ...placeOf(element, judgement), atMost: definition.unconfirmed ? 'notice' : undefined },
      );
    }
  },
  examples: {
    correct: ['008/33 f', '008/18 ||||', 'LDR/17 I'],
    incorrect: [
      '008/33 y',
      'LDR/05 b',
      'LDR/06 1',
      '007 tq',
      '008/18 ^^^^^^^^^^^',
      ['LDR/06 z', "550 ## $wz$aCours d'eau"],
    ],
  },
};
