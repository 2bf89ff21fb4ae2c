package org.dcopkit.algorithms.greedyrepair;

import java.util.List;
import java.util.random.RandomGenerator;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Valuation;

/**
 * An agent's part of the problem during its turn, while all other variables stand still. Its
 * variables are numbered from 0, and so are the values that each has left. The framework implements
 * this; it is valid only during {@link LocalStep#improve}.
 */
public interface Landscape {
  /** The number of variables that the step may move. */
  int variableCount();

  /** The number of values of one of them. */
  int size(int variable);

  /** The present value of one of them or, from {@link #variableCount} on, of a remote copy. */
  int value(int variable);

  /**
   * What a move would change: negative for the better, zero for neither. The sign is exact. A
   * forbidden tuple outweighs all finite costs; under the max and lexicographic valuations the
   * change is that of the highest level where there is one.
   */
  double delta(int variable, int value);

  /** Gives a variable a value. */
  void move(int variable, int value);

  /**
   * Remembers the present values unless those remembered are better, and tells whether it did. At
   * first, those at the start are remembered.
   */
  boolean keep();

  /** Moves back to the values that are remembered. */
  void returnToKept();

  /** How many moves the step should evaluate. A very long turn comes in several calls. */
  long flips();

  /** How far the whole try has come, from 0 to 1, after so many of this call's flips. */
  double progress(long flip);

  /** The functions on the agent's variables, in the numbering used here. */
  List<CostFunction> functions();

  Valuation valuation();

  RandomGenerator random();

  /**
   * Counts work other than {@link #delta} and {@link #move}, which count their own. All three throw
   * once the run is stopped, which must not be caught.
   */
  void countChecks(long checks);

  /** Asks to be called again in this turn, after the values left so far have been made known. */
  void resumeLater();
}
