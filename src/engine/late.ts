// Faults that are reported apart from any batch: those of a whole file, and those between records.
import type { LateFault } from '../across/across.js';
import { type Fault, ruleOf } from '../record/fault.js';
import { WHOLE_FILE } from './baseline.js';
import { type BatchChecker, emptyOutcome, type Outcome } from './batch-checker.js';
import type { Finding } from './findings.js';
import { type CheckSettings, severityOf } from './policy.js';

const FAULTS_PER_OUTCOME = 1000;

export function findingOf(
  { id, parameters, place }: Fault,
  settings: CheckSettings,
  details?: Partial<Finding>,
): Finding[] {
  const rule = ruleOf(id);
  const severity = severityOf(settings, rule, place.tag, place.atMost);
  return severity
    ? [{ rule, severity, messageId: id, parameters, tag: place.tag, value: place.value, ...details }]
    : [];
}

export const fileFindings = (faults: Fault[], settings: CheckSettings, isText: boolean): Finding[] =>
  faults.flatMap((each) =>
    findingOf(each, settings, { faultLine: isText ? 1 + (each.place.lineOffset ?? 0) : undefined }),
  );

export function fileOutcome(checker: BatchChecker, file: string, findings: Finding[]): Outcome {
  const outcome = emptyOutcome();
  checker.digest(outcome, { file }, WHOLE_FILE, findings);
  return checker.finish(outcome);
}

export function* lateOutcomes(
  checker: BatchChecker,
  faults: Iterable<LateFault>,
  settings: CheckSettings,
): Generator<Outcome> {
  let outcome = emptyOutcome();
  let count = 0;
  for (const { subject, identity, fault, details } of faults) {
    checker.digest(outcome, subject, identity, findingOf(fault, settings, details));
    if (++count % FAULTS_PER_OUTCOME !== 0) continue;
    yield checker.finish(outcome);
    outcome = emptyOutcome();
  }
  yield checker.finish(outcome);
}
