// Steps on a stream of bytes. A chunk is valid only until the next one is asked for.
import { MarcheckError } from '../messages/failure.js';
import { inputErrors } from '../messages/inputs.js';
import { HEAD_SIZE } from './limits.js';

export type Chunks = AsyncIterable<Uint8Array>;

/** Takes the first bytes of a stream, and gives the whole stream back. */
export async function peek(chunks: Chunks): Promise<{ head: Buffer; chunks: Chunks; close(): Promise<unknown> }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  let failure: unknown;
  try {
    for (let size = 0; size < HEAD_SIZE; size += taken.at(-1)!.length) {
      const next = await iterator.next();
      if (next.done) break;
      taken.push(Buffer.from(next.value));
    }
  } catch (error) {
    // What came before the failure is still worth checking.
    if (taken.length === 0) throw error;
    failure = error;
  }
  const close = async (): Promise<unknown> => iterator.return?.();
  const start = Buffer.concat(taken);
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield start;
      if (failure) throw failure;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await close();
    }
  }
  return { head: start.subarray(0, HEAD_SIZE), chunks: whole(), close };
}

export const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b;

export async function* gunzip(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  async function* copies(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) yield Buffer.from(chunk);
  }
  // Listening to `data` keeps the output that precedes an error, which async iteration would throw away.
  const inflater = createGunzip({ chunkSize: 256 * 1024 });
  const ready: Buffer[] = [];
  let outcome: { error: NodeJS.ErrnoException | null | undefined } | undefined;
  let wake = (): void => {};
  inflater.on('data', (chunk: Buffer) => {
    if (ready.push(chunk) > 1) inflater.pause();
    wake();
  });
  const settle = (error?: NodeJS.ErrnoException | null): void => {
    outcome ??= { error };
    wake();
  };
  inflater.on('end', settle).on('error', settle);
  pipeline(copies, inflater, (error) => error && settle(error));
  try {
    while (ready.length > 0 || !outcome) {
      if (ready.length > 0) yield ready.shift()!;
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
          inflater.resume();
        });
      }
    }
    const { error } = outcome;
    if (error)
      throw error.code?.startsWith('Z_') ? new MarcheckError(inputErrors.gzip(error.code === 'Z_BUF_ERROR')) : error;
  } finally {
    inflater.destroy();
  }
}

export type Utf16 = 'utf-16le' | 'utf-16be';

/** By its byte order mark, or by the zeros that ASCII leaves in every other byte. */
export function utf16Of(head: Buffer): Utf16 | undefined {
  const start = head.toString('latin1', 0, 8);
  if (/^(\xff\xfe(?!\0\0)|([^\0]\0){4})/.test(start)) return 'utf-16le';
  return /^(\xfe\xff|(\0[^\0]){4})/.test(start) ? 'utf-16be' : undefined;
}

export async function* fromUtf16(chunks: Chunks, encoding: Utf16): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
