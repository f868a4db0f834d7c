import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { recordCount, recycle } from '../read/batches.js';
import { BatchChecker, type Comparison, type Job, type Outcome, type Task } from './batch-checker.js';
import { Workers } from './workers.js';

const LONG_INPUT = 8 * 1024 * 1024;
/** A new thread runs slowly until it has compiled the rules, so one that nobody asked for needs this much work. */
const WORTH_THREADS = 64 * 1024 * 1024;
const MOST_JOBS_BY_DEFAULT = 4;
const MOST_JOBS = 64;
const BACKLOG_PER_JOB = 6;

/** Shares batches among threads, and delivers their outcomes in the order of the input. */
export class Pipeline {
  readonly checker: BatchChecker;
  private readonly job: Job;
  private readonly jobs: number;
  private readonly sharesAbove: number;
  private readonly deliver: (outcome: Outcome) => Promise<void>;
  private readonly backlog: Promise<void>[] = [];
  private workers: Workers | undefined;
  private bytes = 0;
  private isLong = false;

  constructor(job: Job, jobs: number | undefined, deliver: (outcome: Outcome) => Promise<void>, compare?: Comparison) {
    this.job = job;
    this.jobs = compare ? 1 : Math.min(jobs ?? Math.min(availableParallelism(), MOST_JOBS_BY_DEFAULT), MOST_JOBS);
    this.sharesAbove = jobs === undefined ? WORTH_THREADS : LONG_INPUT;
    this.deliver = deliver;
    this.checker = new BatchChecker(job, compare);
  }

  /** Starts the workers if this many bytes, known or already seen, make them worthwhile. */
  expect(bytes: number): void {
    if (!this.isLong && bytes > LONG_INPUT) {
      this.isLong = true;
      // Each thread compiles the rules anew, and with V8's usual inlining that takes a quarter of a run of 400 MB.
      createRequire(import.meta.url)('node:v8').setFlagsFromString(
        '--max-inlined-bytecode-size-cumulative=200 --no-turbo-loop-peeling --interrupt-budget=150000',
      );
    }
    if (this.jobs > 1 && bytes > this.sharesAbove) this.workers ??= new Workers(this.job, this.jobs - 1);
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
