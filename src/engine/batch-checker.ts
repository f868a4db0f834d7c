// The work of one thread: from a batch of bytes to its totals and its part of the report.
import type { RecordContext } from '../checks/support/context.js';
import { type Batch, frameAt, recordCount } from '../read/batches.js';
import { type Frame, readRecord } from '../read/readers.js';
import type { InputTraits } from '../read/serialization.js';
import { isAtLeast, type Severity } from '../record/fault.js';
import { RecordView } from '../record/view.js';
import { Folder } from '../report/folder.js';
import { createReporter } from '../report/index.js';
import type { Reporter, ReportOptions } from '../report/reporter.js';
import { standaloneRecord } from '../write/standalone.js';
import { type Baseline, faultsOf, identityOf, isNewTo, mergeInto } from './baseline.js';
import { Checker } from './checker.js';
import { excerptOf } from './excerpt.js';
import { type Excerpt, type Finding, findingsOf, idOf, type RecordReport, type Subject, titleOf } from './findings.js';
import type { CheckSettings } from './policy.js';
import { count, emptyTally, type Tally } from './tally.js';
import { TextBuffer } from './text-buffer.js';

/** Everything a thread needs to know. Plain data. */
export interface Job {
  /** Its level is low enough for `--fail-on` too. */
  settings: CheckSettings;
  report: ReportOptions;
  baseline?: Baseline;
  gathersFaults: boolean;
  splits: boolean;
}

export interface Task {
  file: string;
  traits: InputTraits;
  batch: Batch;
}

export interface Outcome {
  tally: Tally;
  /** From a reporter that any thread can run. */
  text: Uint8Array<ArrayBuffer>;
  /** For a reporter that must see all records in order. */
  reports: RecordReport[];
  /** Today's faults, of the records that a baseline is concerned with. */
  faults: Baseline;
  valid: Uint8Array[];
  invalid: Uint8Array[];
}

/** A check that remembers other records, and so runs on one thread. */
export type Comparison = (context: RecordContext, subject: () => Subject) => void;

export const emptyOutcome = (): Outcome => ({
  tally: emptyTally(),
  text: new Uint8Array(0),
  reports: [],
  faults: new Map(),
  valid: [],
  invalid: [],
});

export function subjectOf(view: RecordView, { file, traits, batch }: Task, index: number, frame: Frame): Subject {
  const isText = traits.serialization !== 'iso2709';
  const record = batch.firstRecord + index;
  return {
    file,
    record,
    id: idOf(view),
    offset: isText ? undefined : frame.offset,
    line: isText ? frame.line : undefined,
  };
}

export class BatchChecker {
  private readonly job: Job;
  private readonly checker: Checker;
  private readonly view = new RecordView();
  private readonly reporter: Reporter;
  private readonly text = new TextBuffer();
  /** Once this thread alone has passed the fold, the whole run has. */
  private readonly folder: Folder;
  private readonly compare: Comparison | undefined;

  constructor(job: Job, compare?: Comparison) {
    this.job = job;
    this.checker = new Checker(job.settings);
    this.reporter = createReporter(job.report);
    this.folder = new Folder(this.reporter.foldsAfter);
    this.compare = compare;
  }

  /** The batch's memory is reused for the outcome's text. */
  check(task: Task): Outcome {
    const { view, job, compare } = this;
    const { batch, traits } = task;
    const outcome = emptyOutcome();
    outcome.tally.records = recordCount(batch);
    for (let index = 0; index < outcome.tally.records; index++) {
      const frame = frameAt(batch, index);
      readRecord(view, batch.bytes, frame, traits);
      const reported = this.checker.check(
        view,
        compare && ((context) => compare(context, () => subjectOf(view, task, index, frame))),
      );
      let worst: Severity | undefined;
      if (reported.length > 0 || job.baseline) {
        const subject = subjectOf(view, task, index, frame);
        const findings = findingsOf(
          view,
          reported,
          subject.line ? { first: subject.line, lineEnd: traits.lineEnd } : undefined,
        );
        const identity = job.baseline || job.gathersFaults ? identityOf(view) : '';
        worst = this.digest(outcome, subject, identity, findings, {
          excerpt: (at) => excerptOf(view, reported[at]!.place),
          title: () => titleOf(view),
        });
      }
      if (job.splits) {
        const { failOn } = job.report;
        const isRefused = worst !== undefined && isAtLeast(worst, failOn === 'never' ? 'error' : failOn);
        (isRefused ? outcome.invalid : outcome.valid).push(standaloneRecord(view, frame.kind, traits));
      }
    }
    return this.finish(outcome, batch.bytes.buffer as ArrayBuffer);
  }

  /** Call after the last `digest` into an outcome. */
  finish(outcome: Outcome, spare?: ArrayBuffer): Outcome {
    outcome.text = this.text.take(spare);
    this.reporter.forget?.();
    return outcome;
  }

  /** Counts and reports the findings that the baseline does not hold, and returns the worst of them. */
  digest(
    outcome: Outcome,
    subject: Subject,
    identity: string,
    findings: Finding[],
    details?: { excerpt(finding: number): Excerpt | undefined; title(): string | undefined },
  ): Severity | undefined {
    const { reporter, job } = this;
    const { level, failOn, summaryOnly } = job.report;
    const { tally } = outcome;
    const known = job.baseline?.get(identity);
    if (known || (job.gathersFaults && findings.length > 0)) mergeInto(outcome.faults, identity, faultsOf(findings));
    const isNew = known && isNewTo(known);
    const shown: Finding[] = [];
    let worst: Severity | undefined;
    for (const [index, finding] of findings.entries()) {
      const { severity } = finding;
      if (isNew && !isNew(finding)) {
        tally.known++;
        continue;
      }
      if (!worst || isAtLeast(severity, worst)) worst = severity;
      if (failOn !== 'never' && isAtLeast(severity, failOn)) tally.failing++;
      if (!isAtLeast(severity, level)) continue;
      count(tally, finding);
      if (summaryOnly || !this.folder.admits(finding)) continue;
      if (reporter.showsFields && details) finding.excerpt = details.excerpt(index);
      shown.push(finding);
    }
    if (worst === 'error' && subject.record) tally.recordsWithErrors++;
    if (shown.length > 0) {
      const { file, record, id, offset, line } = subject;
      const title = reporter.showsFields ? (details?.title() ?? subject.title) : undefined;
      const report = { file, record, id, offset, line, title, findings: shown };
      if (reporter.isSequential) outcome.reports.push(report);
      else this.text.add(reporter.record(report));
    }
    return worst;
  }
}
