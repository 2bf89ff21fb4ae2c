package org.dcopkit.algorithms.reinforced;

import static org.dcopkit.api.model.Costs.INFINITY;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.dcopkit.algorithms.reinforced.ReinforcedMessage.Plan;
import org.dcopkit.api.model.Costs;

/**
 * What one variable believes its values to cost, and what each of its functions has added to that.
 */
final class Beliefs {
  private final float[] unary;

  /** The unary costs, with the random preferences and the pull of this descent. */
  private final float[] base;

  private final float spread;
  private final float[] belief;

  /** A row for each function. */
  private final float[] messages;

  /** {@code spread} is about what the finite costs of the variable can differ by. */
  Beliefs(long[] costs, int functions, float spread) {
    this.spread = spread;
    long least = Costs.min(costs);
    unary = new float[costs.length];
    for (int v = 0; v < costs.length; v++) {
      boolean isForbidden = costs[v] == INFINITY && least != INFINITY;
      unary[v] = isForbidden ? Rows.FORBIDDEN : Math.min(Rows.LARGEST, (float) (costs[v] - least));
    }
    base = new float[costs.length];
    belief = new float[costs.length];
    messages = new float[Math.multiplyExact(functions, costs.length)];
  }

  /** Begins a descent; {@code best} is the value in the best solution, or -1. */
  void begin(Plan plan, int best, RandomGenerator random) {
    // No root has yet told the scale of the costs when the first descent begins.
    float pull = plan.descent() == 0 ? spread : plan.pull();
    for (int v = 0; v < base.length; v++) {
      base[v] = unary[v] + plan.noise() * random.nextFloat() + (best < 0 || v == best ? 0 : pull);
    }
    System.arraycopy(base, 0, belief, 0, base.length);
    Arrays.fill(messages, 0);
  }

  float[] cavity(int function) {

    float[] cavity = new float[belief.length];
    for (int v = 0; v < cavity.length; v++) {
      cavity[v] = belief[v] - messages[function * cavity.length + v];
    }
    return cavity;
  }

  void hear(int function, float[] row, Plan plan) {
    Rows.damp(messages, function * row.length, row, plan.damping());
  }

  /** Makes the next belief of the last one and the messages, and returns its best value. */
  int update(Plan plan) {
    for (int v = 0; v < belief.length; v++) {
      belief[v] = base[v] + plan.reinforcement() * belief[v];
    }
    for (int first = 0; first < messages.length; first += belief.length) {
      for (int v = 0; v < belief.length; v++) {
        belief[v] += messages[first + v];
      }
    }
    int best = Rows.argMin(belief);
    float least = belief[best];
    for (int v = 0; v < belief.length; v++) {
      belief[v] =
          unary[v] == Rows.FORBIDDEN
              ? 2 * Rows.FORBIDDEN
              : Math.min(2 * Rows.LARGEST, belief[v] - least);
    }
    return best;
  }
}
