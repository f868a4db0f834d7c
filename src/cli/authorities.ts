import { AuthorityFile } from '../across/authority-file.js';
import { Checker } from '../engine/checker.js';
import { idOf } from '../engine/findings.js';
import { DEFAULT_SETTINGS } from '../engine/policy.js';
import { MarcheckError } from '../messages/failure.js';
import { inputErrors } from '../messages/inputs.js';
import { runErrors } from '../messages/run.js';
import { frameAt, recordCount, recycle } from '../read/batches.js';
import { chunksOf } from '../read/files.js';
import { openInput } from '../read/input.js';
import { readRecord } from '../read/readers.js';
import { RecordView } from '../record/view.js';
import { causeOf } from './errors.js';

/** Indexes the files of --authorities. Their own faults are not this run's business. */
export async function loadAuthorities(files: readonly string[]): Promise<AuthorityFile> {
  const index = new AuthorityFile();
  const checker = new Checker({ ...DEFAULT_SETTINGS, select: [{ rule: 'heading-variant' }] });
  const view = new RecordView();
  for (const file of files) {
    try {
      const { batches, traits } = await openInput(chunksOf(file));
      for await (const batch of batches) {
        for (let at = 0; at < recordCount(batch); at++) {
          readRecord(view, batch.bytes, frameAt(batch, at), traits);
          checker.check(view, (context) =>
            index.add(context, { file, record: batch.firstRecord + at, id: idOf(view) }),
          );
        }
        recycle(batch.bytes.buffer);
      }
    } catch (error) {
      throw new MarcheckError(inputErrors.about(file, causeOf(error)));
    }
  }
  if (index.thesauri.size === 0)
    throw new MarcheckError(inputErrors.about(files.join(', ') || '--authorities', runErrors.noAuthority()));
  return index;
}
