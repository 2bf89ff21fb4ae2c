package org.dcopkit.algorithms.internal.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.agent.RoundNode;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Trait;

/**
 * An incomplete algorithm of {@link RoundNode}s. It does not accept private budgets: only a
 * budget's virtual leaf sees it, so the variables could respect it only by being told what it
 * forbids.
 */
public abstract class RoundAlgorithm implements Algorithm {
  @Override
  public final Set<Trait> traits() {
    return Set.of(Trait.ANYTIME);
  }

  /** Extra variables would have to move together with the real ones, which single moves cannot. */
  @Override
  public final Recipe preferences() {
    return Recipe.EMPTY.with(Recipe.Part.REPRESENTATION, "direct");
  }

  @Override
  public final List<Class<? extends Message>> messages() {
    List<Class<? extends Message>> all = new ArrayList<>(RoundNode.messages());
    all.addAll(Algorithm.super.messages());
    return all;
  }
}
