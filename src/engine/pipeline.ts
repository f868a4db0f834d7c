import { recordCount, recycle } from '../read/batches.js';
import { BatchChecker, type Comparison, type Job, type Outcome, type Task } from './batch-checker.js';
import { Workers } from './workers.js';

/** Below this, starting a thread costs more than it saves. */
const WORTH_THREADS = 8 * 1024 * 1024;
const BACKLOG_PER_JOB = 6;

/** Shares batches among threads, and delivers their outcomes in the order of the input. */
export class Pipeline {
  readonly checker: BatchChecker;
  private readonly job: Job;
  private readonly jobs: number;
  private readonly deliver: (outcome: Outcome) => Promise<void>;
  private readonly backlog: Promise<void>[] = [];
  private workers: Workers | undefined;
  private bytes = 0;

  constructor(job: Job, jobs: number, deliver: (outcome: Outcome) => Promise<void>, compare?: Comparison) {
    this.job = job;
    this.jobs = compare ? 1 : jobs;
    this.deliver = deliver;
    this.checker = new BatchChecker(job, compare);
  }

  /** Starts the workers if this many bytes, known or already seen, make them worthwhile. */
  expect(bytes: number): void {
    if (this.jobs > 1 && bytes > WORTH_THREADS) this.workers ??= new Workers(this.job, this.jobs - 1);
  }

  /** Waits while too many outcomes are undelivered, so that a slow reader of the report slows the reading. */
  async add(task: Task): Promise<void> {
    const { batch } = task;
    this.bytes += batch.bytes.length;
    this.expect(this.bytes);
    const offered = recordCount(batch) > 0 ? this.workers?.offer(task) : undefined;
    if (offered) return this.enqueue(offered);
    const outcome = this.checker.check(task);
    recycle(batch.bytes.buffer);
    return this.enqueue(outcome);
  }

  async enqueue(outcome: Outcome | Promise<Outcome>): Promise<void> {
    const delivered = Promise.all([outcome, this.backlog.at(-1)]).then(([ready]) => this.deliver(ready));
    // The failure surfaces when this delivery is awaited.
    delivered.catch(() => {});
    this.backlog.push(delivered);
    const longest = this.workers ? BACKLOG_PER_JOB * this.jobs : 0;
    while (this.backlog.length > longest) await this.backlog.shift();
  }

  async drain(): Promise<void> {
    while (this.backlog.length > 0) await this.backlog.shift();
  }

  close(): void {
    this.workers?.close();
  }
}
