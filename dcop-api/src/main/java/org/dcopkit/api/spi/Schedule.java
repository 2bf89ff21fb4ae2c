package org.dcopkit.api.spi;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shares one run among several plugins, which take turns. Each turn begins from the best solution,
 * the limit and the deletions that those before it left. A schedule belongs to one run. It sees
 * totals and effort, never a function, and no clock, so that the simulator stays deterministic.
 */
public interface Schedule {
  /** In a {@link Turn}, no limit. */
  long UNLIMITED = Long.MAX_VALUE;

  /** The algorithms that its turns may name. They are checked before the first; any other fails. */
  Set<String> algorithms();

  /** The propagators that its turns may name. */
  Set<String> propagators();

  /**
   * The next turn, or empty to end the run. The run also ends once it is proved or stopped.
   *
   * @param last what came of the turn before; null for the first
   */
  Optional<Turn> next(@Nullable Outcome last);

  /**
   * One plugin's stretch of a run. When its work or hops are spent, the messages that its nodes
   * send are held back, and a later turn may resume it. A turn without limits runs as in a fixed
   * stack: the variables are ordered first, and a search hosts the propagator if it can.
   *
   * @param part {@code BOUND} for an algorithm on the original costs, {@code CONSISTENCY} for a
   *     propagator, or {@code ALGORITHM} for one on the costs that a quiet propagator has left
   * @param options the plugin's options, wherever the user is silent; an unknown one fails the run
   * @param resumes whether to go on with the nodes of this plugin's last turn, if they are still
   *     there: those of a paused algorithm, or of the propagator that ran last
   * @param work in constraint checks over all nodes, to which each message adds {@link #MESSAGE}
   */
  record Turn(
      Recipe.Part part,
      String plugin,
      Map<String, String> options,
      boolean resumes,
      long work,
      long hops) {
    /** The work of one message. */
    public static final int MESSAGE = 50;

    public Turn {
      options = Map.copyOf(options);
      if (part != Recipe.Part.ALGORITHM
          && part != Recipe.Part.BOUND
          && part != Recipe.Part.CONSISTENCY) {
        throw new IllegalArgumentException("the part " + part + " takes no turns");
      }
      if (work < 1 || hops < 1) {
        throw new IllegalArgumentException("a turn needs some work and some hops");
      }
    }

    /** A turn on new nodes that goes on until they have nothing more to do. */
    public static Turn unlimited(Recipe.Part part, String plugin, Map<String, String> options) {
      return new Turn(part, plugin, options, false, UNLIMITED, UNLIMITED);
    }
  }

  /** What came of a turn. The framework implements this. */
  interface Outcome {
    Ending ending();

    long work();

    long hops();

    /** The internal cost of the run's best solution, or infinity. */
    long cost();

    /** The run's best lower bound. */
    long bound();

    /** The values that the run's propagators have deleted. */
    long deletions();

    /** The cheapest of the local optima that the plugin has reported in this turn, if any. */
    default OptionalLong localOptimum() {
      return OptionalLong.empty();
    }
  }

  /** How a turn ended. */
  enum Ending {
    /** Its nodes had nothing more to do, or its algorithm did not admit the problem. */
    COMPLETED,
    /** Its work or hops were spent. */
    PAUSED,
    /** A node went on for many times the turn's work within one step, and was broken off. */
    ABANDONED
  }
}
