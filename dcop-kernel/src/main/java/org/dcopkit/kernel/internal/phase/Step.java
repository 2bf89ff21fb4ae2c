package org.dcopkit.kernel.internal.phase;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import org.dcopkit.api.model.Costs;

/**
 * The order to run or resume one phase: all that a process needs to take part in it.
 *
 * @param number counts the steps of a run, so that no two draw the same random numbers
 * @param options the plugin's, each under {@code plugin.option}
 * @param limit the cost from which assignments are of no interest
 * @param start the best solution so far or else the user's start, negative where it is not known or
 *     not to be told; or empty
 */
public record Step(
    int number,
    String phase,
    String plugin,
    Map<String, String> options,
    Mode mode,
    long limit,
    Allowance allowance,
    int[] start,
    Restriction restriction) {

  /** Which nodes take part, and what they see. */
  public enum Mode {
    /** A phase of the stack: on its layout, with the propagator's costs and its companions. */
    STACK,
    /** A turn on the original costs. */
    TURN,
    /** A turn on the costs that the propagator has left. */
    REFORMULATED_TURN,
    /** A search of one part of the space, on the original costs and with no value deleted. */
    RESTRICTED,
    /** The nodes of an earlier turn. */
    RESUMED
  }

  /**
   * When a phase pauses: at this much work, or at a message that would arrive after the last hop.
   */
  public record Allowance(long work, long firstHop, long lastHop) {
    /**
     * The work by which a phase must end that first ran out of hops at {@code work}. Nodes that lag
     * may catch up, but those of one agent could write to each other for ever.
     */
    public static long workToWindDown(long work) {
      return Costs.add(Costs.multiply(work, 2), 100_000);
    }
  }

  /** This step for a process that may know only some variables' start values. */
  public Step telling(IntPredicate variables) {
    int[] told = new int[start.length];
    Arrays.setAll(told, variable -> variables.test(variable) ? start[variable] : -1);
    return new Step(
        number,
        phase,
        plugin,
        options,
        mode,
        limit,
        allowance,
        told,
        restriction.telling(variables));
  }
}
