// Where results go. A file appears under its name only once it is whole.
import { closeSync, fchmodSync, openSync, realpathSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { MarcheckError } from '../messages/failure.js';
import { inputErrors } from '../messages/inputs.js';
import { runErrors } from '../messages/run.js';
import { isTerminal } from './is-terminal.js';

export const STANDARD_OUTPUT = '-';

export interface Output {
  /** Resolves once the destination has taken the data. */
  write(data: string | Uint8Array): Promise<void>;
  commit(): void;
}

/** Whoever read the output has gone, as `head` does. */
export class ClosedPipe extends Error {}

const unfinished = new Set<string>();

export function discardUnfinishedOutputs(): void {
  for (const path of unfinished) rmSync(path, { force: true });
  unfinished.clear();
}

function failureOf(path: string, error: unknown): Error {
  const { code = 'EIO' } = error as NodeJS.ErrnoException;
  return code === 'EPIPE' || code === 'ERR_STREAM_DESTROYED' || code === 'ECONNRESET'
    ? new ClosedPipe()
    : new MarcheckError(runErrors.cannotWrite(path, inputErrors.system(code)));
}

/** An empty pipe takes this much without blocking. */
const PIPE_CAPACITY = 4096;

const ignore = (): void => {};

function standardOutput(): Output {
  let room = isTerminal(1) ? 0 : PIPE_CAPACITY;
  return {
    async write(data) {
      let bytes = typeof data === 'string' ? Buffer.from(data) : data;
      try {
        room -= bytes.length;
        // A short report needs no stream. A long one does, to stay open to Ctrl-C while its reader is stalled.
        if (room >= 0 && bytes.length > 0) bytes = bytes.subarray(writeSync(1, bytes));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw failureOf(STANDARD_OUTPUT, error);
      }
      if (bytes.length === 0) return;
      // Errors reach the callback; without a listener they would also crash the process.
      process.stdout.off('error', ignore).on('error', ignore);
      await new Promise<void>((resolve, reject) => {
        process.stdout.write(bytes, (error) => (error ? reject(failureOf(STANDARD_OUTPUT, error)) : resolve()));
      });
    },
    commit() {},
  };
}

function fileOutput(path: string): Output {
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw failureOf(path, error);
    }
  };
  const existing = attempt(() => statSync(path, { throwIfNoEntry: false }));
  // A device or a named pipe cannot be replaced by renaming.
  const target = existing?.isFile() ? realpathSync(path) : path;
  const draft =
    existing && !existing.isFile() ? undefined : join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const descriptor = attempt(() => openSync(draft ?? target, draft ? 'wx' : 'w'));
  if (draft) unfinished.add(draft);
  if (draft && existing) fchmodSync(descriptor, existing.mode);
  return {
    async write(data) {
      const bytes = typeof data === 'string' ? Buffer.from(data) : data;
      for (let done = 0; done < bytes.length; ) done += attempt(() => writeSync(descriptor, bytes, done));
    },
    commit() {
      attempt(() => closeSync(descriptor));
      if (!draft) return;
      attempt(() => renameSync(draft, target));
      unfinished.delete(draft);
    },
  };
}

export const openOutput = (path: string = STANDARD_OUTPUT): Output =>
  path === STANDARD_OUTPUT || path === '/dev/stdout' ? standardOutput() : fileOutput(path);

/** For records: a name that ends in .gz gets gzip, as a series of members that every reader joins. */
export async function openRecordOutput(path: string | undefined): Promise<Output> {
  const output = openOutput(path);
  if (!path?.endsWith('.gz')) return output;
  const { gzipSync } = await import('node:zlib');
  await output.write(gzipSync(''));
  return { write: async (data) => (data.length > 0 ? output.write(gzipSync(data)) : undefined), commit: output.commit };
}
