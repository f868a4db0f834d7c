// Compact storage outside the JavaScript heap, so that millions of headings fit in memory.

const BLOCK_SIZE = 4 * 1024 * 1024;
const LENGTH_WIDTH = 4;

/** Texts laid end to end in large blocks. Each is known by the number that `add` returns. */
export class TextStore {
  private readonly blocks: Buffer[] = [];
  private used = 0;

  add(text: string): number {
    const size = LENGTH_WIDTH + Buffer.byteLength(text);
    if (this.blocks.length === 0 || this.used + size > BLOCK_SIZE) {
      this.blocks.push(Buffer.allocUnsafeSlow(Math.max(BLOCK_SIZE, size)));
      this.used = 0;
    }
    const block = this.blocks.at(-1)!;
    const handle = (this.blocks.length - 1) * BLOCK_SIZE + this.used;
    block.writeUInt32LE(block.write(text, this.used + LENGTH_WIDTH), this.used);
    this.used += size;
    return handle;
  }

  get(handle: number): string {
    const block = this.blocks[Math.floor(handle / BLOCK_SIZE)]!;
    const start = (handle % BLOCK_SIZE) + LENGTH_WIDTH;
    return block.toString('utf8', start, start + block.readUInt32LE(start - LENGTH_WIDTH));
  }
}

/** Small values kept as JSON in a `TextStore`. */
export class RowStore<Row> {
  private readonly texts = new TextStore();

  add(row: Row): number {
    return this.texts.add(JSON.stringify(row));
  }

  get(handle: number): Row {
    return JSON.parse(this.texts.get(handle));
  }
}

/** FNV-1a, never 0, which marks a free slot. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0 || 1;
}

const SLOT_WIDTH = 3;

/** A map from text to number: a hash table with open addressing, whose keys lie in a `TextStore`. */
export class KeyTable {
  private readonly keys = new TextStore();
  /** Hash, key and value for each slot. */
  private slots = new Float64Array(1024 * SLOT_WIDTH);
  private size = 0;

  /** Where the key is or would be. Without a key, the first free slot for this hash. */
  private slotOf(hash: number, key?: string): number {
    const { slots } = this;
    let at = (hash % (slots.length / SLOT_WIDTH)) * SLOT_WIDTH;
    while (slots[at] !== 0 && !(slots[at] === hash && this.keys.get(slots[at + 1]!) === key))
      at = (at + SLOT_WIDTH) % slots.length;
    return at;
  }

  get(key: string): number | undefined {
    const at = this.slotOf(hashOf(key), key);
    return this.slots[at] === 0 ? undefined : this.slots[at + 2];
  }

  set(key: string, value: number): void {
    const hash = hashOf(key);
    const at = this.slotOf(hash, key);
    this.slots[at + 2] = value;
    if (this.slots[at] !== 0) return;
    this.slots[at] = hash;
    this.slots[at + 1] = this.keys.add(key);
    if (++this.size * SLOT_WIDTH > this.slots.length * 0.7) this.grow();
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Float64Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT_WIDTH) {
      if (old[at] !== 0) this.slots.set(old.subarray(at, at + SLOT_WIDTH), this.slotOf(old[at]!));
    }
  }
}
