package org.dcopkit.api.spi;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.dcopkit.api.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a problem without its costs: domain sizes and scopes. It is immutable. Neighbours
 * are worked out when they are asked for, so a large scope costs its square only to those who ask.
 */
public final class Graph {
  private static final long MOST_LINKS = 200_000_000;

  private final int[] sizes;
  private final List<int[]> scopes;
  private final Runnable poll;
  private final long links;

  /** By variable, the indices of its scopes. */
  private final int[][] incident;

  private final AtomicReferenceArray<int @Nullable []> neighbours;

  /** A graph in which the variables of each scope are neighbours. */
  public Graph(int[] sizes, List<int[]> scopes) {
    this(sizes, scopes, () -> {});
  }

  /**
   * The same, calling {@code poll} whenever neighbours are asked for, which may throw to end a long
   * computation.
   */
  public Graph(int[] sizes, List<int[]> scopes, Runnable poll) {
    this.sizes = sizes.clone();
    this.scopes = scopes.stream().map(int[]::clone).toList();
    this.poll = poll;
    links = scopes.stream().mapToLong(scope -> (long) scope.length * (scope.length - 1)).sum();
    int[] counts = new int[sizes.length];
    for (int[] scope : scopes) {
      for (int variable : scope) {
        counts[variable]++;
      }
    }
    incident = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int index = 0; index < this.scopes.size(); index++) {
      for (int variable : this.scopes.get(index)) {
        incident[variable][--counts[variable]] = index;
      }
    }
    neighbours = new AtomicReferenceArray<>(sizes.length);
  }

  public int variableCount() {
    return sizes.length;
  }

  /** The domain size of a variable. */
  public int size(int variable) {
    return sizes[variable];
  }

  /**
   * The variables that share a scope with this one, ascending.
   *
   * @throws LimitException if all variables together have too many to hold
   */
  public int[] neighbours(int variable) {
    poll.run();
    int[] known = neighbours.get(variable);
    if (known == null) {
      known = find(variable);
      neighbours.set(variable, known);
    }
    return known.clone();
  }

  public int scopeCount() {
    return scopes.size();
  }

  public int[] scope(int index) {
    return scopes.get(index).clone();
  }

  private int[] find(int variable) {
    if (links > MOST_LINKS) {
      throw new LimitException("the scopes link more than " + MOST_LINKS + " pairs of variables");
    }
    int count = 0;
    for (int index : incident[variable]) {
      count += scopes.get(index).length;
    }
    int[] others = new int[count];
    count = 0;
    for (int index : incident[variable]) {
      for (int other : scopes.get(index)) {
        if (other != variable) {
          others[count++] = other;
        }
      }
    }
    return sortedSet(Arrays.copyOf(others, count));
  }

  /** Sorts {@code values} in place and returns the distinct ones. */
  static int[] sortedSet(int[] values) {
    Arrays.sort(values);
    int size = 0;
    for (int value : values) {
      if (size == 0 || values[size - 1] != value) {
        values[size++] = value;
      }
    }
    return size == values.length ? values : Arrays.copyOf(values, size);
  }
}
