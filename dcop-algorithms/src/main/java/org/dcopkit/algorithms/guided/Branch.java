package org.dcopkit.algorithms.guided;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import org.dcopkit.api.Options;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.model.Tuples;
import org.jspecify.annotations.Nullable;

/**
 * A child's subtree as its parent knows it: what it has answered, by the values of its separator.
 */
final class Branch {
  final int child;

  /** Whether the last pass left it no excess, so that it is never asked. */
  boolean isExact;

  /**
   * For each variable of its separator, the slot in the parent's context; negative for the parent.
   */
  private final int[] slots;

  private final int[] sizes;
  private final long capacity;

  /** Null if a context does not fit in a key. */
  private @Nullable Cache cache;

  /** In the present context, the key of the parent's first value, and what each next one adds. */
  private long firstKey;

  private long stride;

  Branch(LocalView view, Options options, int[] separator, int child) {
    this.child = child;
    int[] variables = view.position().separatorOf(child);
    slots =
        Arrays.stream(variables)
            .map(variable -> Arrays.binarySearch(separator, variable))
            .toArray();
    sizes = Arrays.stream(variables).map(view::size).toArray();
    capacity = (GuidedBnb.mebibytes(options) << 19) / view.nodeCount() / Cache.BYTES_PER_ENTRY;
  }

  /** A new pass gives a new meaning to every excess. */
  void renew(boolean exact) {
    isExact = exact;
    cache = exact || Tuples.count(sizes) == INFINITY ? null : new Cache(capacity);
  }

  int[] context(int[] context, int value) {
    int[] values = new int[slots.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = slots[i] < 0 ? value : context[slots[i]];
    }
    return values;
  }

  /** Sets the context that {@link #recall} and {@link #remember} speak of. */
  void enter(int[] context) {
    firstKey = 0;
    stride = 0;
    for (int i = 0; i < slots.length; i++) {
      firstKey = firstKey * sizes[i] + (slots[i] < 0 ? 0 : context[slots[i]]);
      stride = stride * sizes[i] + (slots[i] < 0 ? 1 : 0);
    }
  }

  /** What is known: a lower bound, or the complement {@code ~excess} of the exact excess. */
  long recall(int value) {
    if (isExact) {
      return ~0;
    }
    return cache == null ? 0 : cache.get(firstKey + stride * value);
  }

  void remember(int value, long known) {
    if (cache != null) {
      cache.put(firstKey + stride * value, known);
    }
  }

  /** The lower bound in what {@link #recall} returns. */
  static long bound(long known) {
    return known < 0 ? ~known : known;
  }
}
