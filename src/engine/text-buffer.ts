const FIRST_SIZE = 512 * 1024;
const UTF8_PER_UNIT = 3;

/**
 * Gathers a batch's part of the report as UTF-8. Strings kept until the end of a batch would
 * outlive several garbage collections, and be copied once more on their way out of a thread.
 */
export class TextBuffer {
  private bytes = Buffer.alloc(0);
  private length = 0;

  add(text: string): void {
    const needed = this.length + text.length * UTF8_PER_UNIT;
    if (needed > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(FIRST_SIZE, 2 * needed));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    this.length += this.bytes.write(text, this.length);
  }

  /** What was added since the last call, in `spare` memory if it fits there. */
  take(spare?: ArrayBuffer): Uint8Array<ArrayBuffer> {
    const taken = new Uint8Array(
      spare && spare.byteLength >= this.length ? spare : new ArrayBuffer(this.length),
      0,
      this.length,
    );
    this.bytes.copy(taken, 0, 0, this.length);
    this.length = 0;
    return taken;
  }
}
