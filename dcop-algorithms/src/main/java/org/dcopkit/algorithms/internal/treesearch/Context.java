package org.dcopkit.algorithms.internal.treesearch;

import java.util.Arrays;
import org.dcopkit.algorithms.internal.treesearch.TreeMessage.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * What a node believes of its separator. It is complete from the start, with value 0 at stamp 0,
 * and a higher stamp always wins, whichever way it came.
 */
public final class Context {
  /** In a list of slots, the node itself. */
  static final int SELF = -1;

  private final int[] variables;
  private final int[] values;
  private final long[] stamps;
  private @Nullable Snapshot snapshot;

  Context(int[] variables) {
    this.variables = variables;
    values = new int[variables.length];
    stamps = new long[variables.length];
  }

  /** The separator, ascending; not to be changed. */
  public int[] variables() {
    return variables;
  }

  /** The believed values, by slot; not to be changed. */
  public int[] values() {
    return values;
  }

  /** The slot of a variable, or {@link #SELF} if it is not in the separator. */
  public int slotOf(int variable) {
    return Math.max(SELF, Arrays.binarySearch(variables, variable));
  }

  /** The same object for as long as no stamp changes. */
  public Snapshot snapshot() {
    if (snapshot == null) {
      snapshot = new Snapshot(values.clone(), stamps.clone());
    }
    return snapshot;
  }

  /** Takes news of one slot; true if the value changed. */
  boolean learn(int slot, int value, long stamp) {
    if (stamp <= stamps[slot]) {
      return false;
    }
    snapshot = null;
    stamps[slot] = stamp;
    boolean changed = values[slot] != value;
    values[slot] = value;
    return changed;
  }

  /** The part that a child's separator covers. */
  Snapshot project(int[] slots, int ownValue, long ownStamp) {
    Snapshot part = new Snapshot(new int[slots.length], new long[slots.length]);
    for (int i = 0; i < slots.length; i++) {
      part.values()[i] = slots[i] == SELF ? ownValue : values[slots[i]];
      part.stamps()[i] = slots[i] == SELF ? ownStamp : stamps[slots[i]];
    }
    return part;
  }
}
