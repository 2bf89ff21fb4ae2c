package org.dcopkit.api.model;

/**
 * A decision of one agent. Get one from {@link ProblemBuilder#variable}.
 *
 * @param index its place in the problem, by which solvers know it
 * @param <T> the type of its values
 */
public record Variable<T>(int index, String name, Domain<T> domain, String agent) {
  /** The number of values. */
  public int size() {
    return domain.size();
  }
}
