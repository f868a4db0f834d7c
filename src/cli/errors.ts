import { MarcheckError } from '../messages/failure.js';
import { inputErrors } from '../messages/inputs.js';
import { runErrors } from '../messages/run.js';
import type { Label } from '../messages/wording.js';

export const EXIT = { passed: 0, failed: 1, impossible: 2, interrupted: 130, closedPipe: 141 } as const;

/** Any error as a sentence; never a stack trace. */
export function causeOf(error: unknown): Label {
  if (error instanceof MarcheckError) return error.wording;
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall
    ? inputErrors.system(code)
    : runErrors.internal(error instanceof Error ? error.message : String(error));
}
