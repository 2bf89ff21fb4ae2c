package org.dcopkit.api.spi;

import java.util.Arrays;
import java.util.List;
import org.dcopkit.api.LimitException;

/** The shape of a problem without its costs: domain sizes and scopes. It is immutable. */
public final class Graph {
  private static final long MOST_LINKS = 200_000_000;

  private final int[] sizes;
  private final List<int[]> scopes;
  private final int[][] neighbours;

  /** A graph in which the variables of each scope are neighbours. */
  public Graph(int[] sizes, List<int[]> scopes) {
    this.sizes = sizes.clone();
    this.scopes = scopes.stream().map(int[]::clone).toList();
    int[] counts = new int[sizes.length];
    long links = 0;
    for (int[] scope : scopes) {
      links += (long) scope.length * (scope.length - 1);
      if (links > MOST_LINKS) {
        throw new LimitException("the scopes link more than " + MOST_LINKS + " pairs of variables");
      }
      for (int variable : scope) {
        counts[variable] += scope.length - 1;
      }
    }
    neighbours = new int[sizes.length][];
    Arrays.setAll(neighbours, variable -> new int[counts[variable]]);
    for (int[] scope : scopes) {
      for (int variable : scope) {
        for (int other : scope) {
          if (other != variable) {
            neighbours[variable][--counts[variable]] = other;
          }
        }
      }
    }
    Arrays.setAll(neighbours, variable -> sortedSet(neighbours[variable]));
  }

  public int variableCount() {
    return sizes.length;
  }

  /** The domain size of a variable. */
  public int size(int variable) {
    return sizes[variable];
  }

  /** The variables that share a scope with this one, ascending. */
  public int[] neighbours(int variable) {
    return neighbours[variable].clone();
  }

  public int scopeCount() {
    return scopes.size();
  }

  public int[] scope(int index) {
    return scopes.get(index).clone();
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
