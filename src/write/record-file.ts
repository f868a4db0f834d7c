import { MarcheckError } from '../messages/failure.js';
import { runErrors } from '../messages/run.js';
import type { Serialization } from '../read/serialization.js';
import type { Output } from './output.js';
import { WRAPPINGS } from './serialize.js';

/** Writes records one after another, with the wrapping that their serialization needs. */
export class RecordFile {
  private readonly output: Output;
  private serialization: Serialization | undefined;
  private isEmpty = true;

  constructor(output: Output) {
    this.output = output;
  }

  /** Call before each input's records. */
  async expect(serialization: Serialization): Promise<void> {
    if (this.serialization === serialization) return;
    if (this.serialization) throw new MarcheckError(runErrors.mixedSerializations());
    this.serialization = serialization;
    await this.output.write(WRAPPINGS[serialization].head);
  }

  async add(records: Uint8Array[]): Promise<void> {
    if (records.length === 0) return;
    const separator = Buffer.from(WRAPPINGS[this.serialization!].separator);
    const pieces = records.flatMap((record) => [separator, record]).slice(this.isEmpty ? 1 : 0);
    this.isEmpty = false;
    await this.output.write(Buffer.concat(pieces));
  }

  async commit(): Promise<void> {
    if (this.serialization) await this.output.write(WRAPPINGS[this.serialization].tail);
    this.output.commit();
  }
}
