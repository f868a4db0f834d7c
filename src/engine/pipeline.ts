import { createRequire } from 'node:module';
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
  private isLong = false;

  constructor(job: Job, jobs: number, deliver: (outcome: Outcome) => Promise<void>, compare?: Comparison) {
    this.job = job;
    this.jobs = compare ? 1 : jobs;
    this.deliver = deliver;
    this.checker = new BatchChecker(job, compare);
  }

  /** Starts the workers if this many bytes, known or already seen, make them worthwhile. */
  expect(bytes: number): void {
    if (this.isLong || bytes <= WORTH_THREADS) return;
    this.isLong = true;
    // Each thread compiles the rules anew, and with V8's usual inlining that takes a quarter of a run of 400 MB.
    createRequire(import.meta.url)('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
    if (this.jobs > 1) this.workers = new Workers(this.job, this.jobs - 1);
  }

  /** Waits while too many outcomes are undelivered, so that a slow reader of the report slows the reading. */
  async add(task: Task): Promise<void> {
    const { batch } = task;
    this.bytes += batch.bytes.length;
    this.expect(this.bytes);
    const offered = recordCount(batch) > 0 ? this.workers?.offer(task) : undefined;
    return this.enqueue(offered ?? this.checker.check(task));
  }

  async enqueue(outcome: Outcome | Promise<Outcome>): Promise<void> {
    const delivered = Promise.all([outcome, this.backlog.at(-1)]).then(async ([ready]) => {
      await this.deliver(ready);
      recycle(ready.text.buffer);
    });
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
