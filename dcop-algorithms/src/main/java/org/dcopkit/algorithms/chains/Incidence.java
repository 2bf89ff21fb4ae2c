package org.dcopkit.algorithms.chains;

import java.util.ArrayList;
import java.util.List;

/** The terms that one variable is in, arranged so that a change visits only those that it moves. */
final class Incidence {
  /** A row is sparse if at most one in so many of its values adds anything. */
  private static final int SPARSE = 3;

  record InTable(Term.Stored term, int stride) {}

  record InSum(Term.Summed term, long[] row) {}

  record InPacking(Term.Bin[] terms, int[] bins, long[] loads) {}

  record InTracker(Term.Tracked term, int position) {}

  final InTable[] tables;
  final InSum[] dense;
  final InPacking[] packings;
  final InTracker[] trackers;

  /**
   * The sparse rows by value: the value {@code v} adds {@code amounts[i]} to {@code sparse[i]} for
   * each {@code i} from {@code firsts[v]} to before {@code firsts[v + 1]}. Empty if there is none.
   */
  final int[] firsts;

  final Term.Summed[] sparse;
  final long[] amounts;

  /** {@code places} holds the records of this class. */
  Incidence(List<Record> places, int size) {
    tables = only(InTable.class, places).toArray(InTable[]::new);
    packings = only(InPacking.class, places).toArray(InPacking[]::new);
    trackers = only(InTracker.class, places).toArray(InTracker[]::new);
    List<InSum> full = new ArrayList<>();
    List<InSum> thin = new ArrayList<>();
    only(InSum.class, places).forEach(sum -> (isSparse(sum.row) ? thin : full).add(sum));
    dense = full.toArray(InSum[]::new);
    firsts = new int[thin.isEmpty() ? 0 : size + 1];
    for (InSum sum : thin) {
      for (int value = 0; value < size; value++) {
        firsts[value] += sum.row[value] == 0 ? 0 : 1;
      }
    }
    for (int value = 1; value < firsts.length; value++) {
      firsts[value] += firsts[value - 1];
    }
    sparse = new Term.Summed[thin.isEmpty() ? 0 : firsts[size]];
    amounts = new long[sparse.length];
    for (InSum sum : thin) {
      for (int value = 0; value < size; value++) {
        if (sum.row[value] != 0) {
          sparse[--firsts[value]] = sum.term;
          amounts[firsts[value]] = sum.row[value];
        }
      }
    }
  }

  /** Adds the amounts of a value to its sparse sums, or with a sign of -1 takes them away. */
  void addSparse(int value, int sign) {
    for (int i = firsts[value]; i < firsts[value + 1]; i++) {
      sparse[i].sum += sign * amounts[i];
    }
  }

  private static <P> List<P> only(Class<P> kind, List<Record> places) {
    List<P> found = new ArrayList<>();
    for (Record place : places) {
      if (kind.isInstance(place)) {
        found.add(kind.cast(place));
      }
    }
    return found;
  }

  private static boolean isSparse(long[] row) {
    int adding = 0;
    for (long term : row) {
      adding += term == 0 ? 0 : 1;
    }
    return adding * SPARSE <= row.length;
  }
}
