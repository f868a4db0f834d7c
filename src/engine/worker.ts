// The entry point of a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import { BatchChecker, type Job } from './batch-checker.js';
import type { Reply, Request } from './workers.js';

const checker = new BatchChecker(workerData as Job);

parentPort!.on('message', ({ memory, length, task }: Request) => {
  const outcome = checker.check({ ...task, batch: { ...task.batch, bytes: Buffer.from(memory, 0, length) } });
  parentPort!.postMessage(outcome satisfies Reply, [outcome.text.buffer]);
});
parentPort!.postMessage('ready' satisfies Reply);
