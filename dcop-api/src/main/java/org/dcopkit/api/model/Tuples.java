package org.dcopkit.api.model;

/** Walks and numbers the tuples of a scope. The last position varies fastest. */
public final class Tuples {
  private Tuples() {}

  /** The number of tuples, saturating at {@link Long#MAX_VALUE}. */
  public static long count(int[] sizes) {
    long count = 1;
    for (int size : sizes) {
      count = Costs.multiply(count, size);
    }
    return count;
  }

  /** Steps to the next tuple. After the last it returns false and leaves all zeros. */
  public static boolean next(int[] tuple, int[] sizes) {
    for (int i = sizes.length - 1; i >= 0; i--) {
      if (++tuple[i] < sizes[i]) {
        return true;
      }
      tuple[i] = 0;
    }
    return false;
  }

  /** The place of a tuple in the walk. */
  public static int index(int[] tuple, int[] sizes) {
    int index = 0;
    for (int i = 0; i < sizes.length; i++) {
      index = index * sizes[i] + tuple[i];
    }
    return index;
  }
}
