package org.dcopkit.algorithms.guided;

/** Results by key, in a table that grows to a limit and then overwrites. */
final class Cache {
  static final int BYTES_PER_ENTRY = 2 * Long.BYTES;

  private final int capacity;

  /** Pairs of key + 1 and entry, side by side so that a probe touches one cache line. */
  private long[] slots = new long[8];

  private int size;

  Cache(long capacity) {
    this.capacity = (int) Math.min(capacity, 1 << 28);
  }

  /** The entry, or 0. */
  long get(long key) {
    int slot = slot(key);
    return slots[slot] == key + 1 ? slots[slot + 1] : 0;
  }

  void put(long key, long entry) {
    if (2L * size >= slots.length / 2 && slots.length <= capacity) {
      long[] old = slots;
      slots = new long[2 * old.length];
      size = 0;
      for (int i = 0; i < old.length; i += 2) {
        if (old[i] != 0) {
          store(old[i] - 1, old[i + 1]);
        }
      }
    }
    store(key, entry);
  }

  private void store(long key, long entry) {
    int slot = slot(key);
    size += slots[slot] == 0 ? 1 : 0;
    slots[slot] = key + 1;
    slots[slot + 1] = entry;
  }

  /** The slot that has the key, else a free one, else one to overwrite, among four neighbours. */
  private int slot(long key) {
    int home = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) * 2 & (slots.length - 1);
    for (int probe = 0; probe < 8; probe += 2) {
      int slot = home ^ probe;
      if (slots[slot] == key + 1 || slots[slot] == 0) {
        return slot;
      }
    }
    return home;
  }
}
