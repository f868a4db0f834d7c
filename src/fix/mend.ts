// Applies the fixes that the rules offer, pass after pass, until none is left.
import type { RecordContext } from '../checks/support/context.js';
import type { Checker, Reported } from '../engine/checker.js';
import type { Edit } from '../record/fault.js';
import { type PlainField, type PlainRecord, plainRecord, viewOf } from '../record/plain.js';
import { RecordView, UNEDITABLE } from '../record/view.js';

export interface Mended {
  leader: string;
  /** In the order of the original; a removed field leaves a hole. */
  fields: (PlainField | undefined)[];
  /** For each field, the rules that changed it. */
  rulesByField: Map<number, string[]>;
  /** The rules that changed the leader or the structure. */
  structuralRules: string[];
}

export interface MendOptions {
  checker: Checker;
  isUnsafeAllowed: boolean;
  alsoCheck?: (context: RecordContext) => void;
}

/** One fix for each field and pass, so that no two edits collide. Fields with more faults than this keep the rest. */
const MOST_PASSES = 50;

const scratch = new RecordView();

export const isApplicable = ({ place: { fix } }: Reported, isUnsafeAllowed: boolean): boolean =>
  fix !== undefined && (fix.isSafe || isUnsafeAllowed);

export const recordOf = ({ leader, fields }: Mended): PlainRecord => ({
  leader,
  fields: fields.filter((field) => field !== undefined),
});

const overwrite = (text: string, at: number, value: string): string =>
  text.slice(0, at) + value + text.slice(at + value.length);

/** Nothing when the field's last subfield goes. */
function edited(field: PlainField, edits: Edit[]): PlainField | undefined {
  let result = [...field];
  for (const edit of edits) {
    if ('indicator' in edit) result[1] = overwrite(result[1]!, edit.indicator - 1, edit.value);
    else if ('subfields' in edit) result = [...result.slice(0, 2), ...edit.subfields.flat()];
    else if ('subfield' in edit && edit.value === undefined) result.splice(2 + 2 * edit.subfield, 2);
    else if ('subfield' in edit) result[3 + 2 * edit.subfield] = edit.value!;
  }
  return result.length > 2 ? result : undefined;
}

/** `reported` is what the checker found in `view`. */
export function mend(
  view: RecordView,
  reported: Reported[],
  { checker, isUnsafeAllowed, alsoCheck }: MendOptions,
): Mended {
  const mended: Mended = { ...plainRecord(view), rulesByField: new Map(), structuralRules: [] };
  let origins = mended.fields.map((_, index) => index);
  let faults = reported;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const touched = new Set<number>();
    for (const { place, rule } of faults.filter((each) => isApplicable(each, isUnsafeAllowed))) {
      const { edits } = place.fix!;
      const origin = origins[place.field ?? -1];
      if (origin === undefined || edits.length === 0) {
        for (const edit of edits)
          if ('leader' in edit) mended.leader = overwrite(mended.leader, edit.leader, edit.value);
        mended.structuralRules.push(rule);
      } else if (!touched.has(origin) && !view.has(origin, UNEDITABLE)) {
        touched.add(origin);
        mended.fields[origin] = edited(mended.fields[origin]!, edits);
        mended.rulesByField.set(origin, [...(mended.rulesByField.get(origin) ?? []), rule]);
      }
    }
    if (touched.size === 0) break;
    origins = origins.filter((origin) => mended.fields[origin]);
    faults = checker.check(viewOf(recordOf(mended), scratch), alsoCheck);
  }
  return mended;
}
