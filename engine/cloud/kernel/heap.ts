let top: usize = (__heap_base + 15) & ~15;

/** Cleared memory. It is never given back: each cloud has an instance of its own. */
export function allocate(bytes: usize): usize {
  const address = top;
  top += (bytes + 7) & ~7;
  const missing = <i32>(top >> 16) + 1 - memory.size();
  if (top < address || (missing > 0 && memory.grow(max(missing, memory.size() >> 2)) < 0)) unreachable();
  return address;
}

/** A view of numbers that lie side by side. */
@unmanaged
export class Numbers<T> {
  @inline static make<T>(length: i32): Numbers<T> {
    return changetype<Numbers<T>>(allocate(<usize>length * sizeof<T>()));
  }

  @inline @operator('[]') get(index: i32): T {
    return load<T>(changetype<usize>(this) + <usize>index * sizeof<T>());
  }

  @inline @operator('[]=') set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + <usize>index * sizeof<T>(), value);
  }
}

/** Of 32-bit items. */
@unmanaged
export class List<T> {
  items: Numbers<T>;
  length: i32;
  private capacity: i32;

  @inline static make<T>(): List<T> {
    return changetype<List<T>>(allocate(12));
  }

  @inline @operator('[]') get(index: i32): T {
    return this.items[index];
  }

  @inline push(item: T): void {
    if (this.length == this.capacity) this.grow();
    this.items[this.length++] = item;
  }

  @inline pop(): T {
    return this.items[--this.length];
  }

  private grow(): void {
    this.capacity = max(256, 2 * this.capacity);
    const items = Numbers.make<T>(this.capacity);
    memory.copy(changetype<usize>(items), changetype<usize>(this.items), this.length * 4);
    this.items = items;
  }
}
