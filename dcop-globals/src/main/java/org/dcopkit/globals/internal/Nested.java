package org.dcopkit.globals.internal;

import static org.dcopkit.api.model.Costs.INFINITY;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dcopkit.api.model.CostFunction;
import org.dcopkit.api.model.Global;
import org.dcopkit.api.spi.Decomposition;

/**
 * Lets every variable of a contractible constraint pay what its value adds to the violation of the
 * variables above it (Bessiere, Gutierrez and Meseguer, "Including Soft Global Constraints in
 * DCOPs", CP 2012). The payments telescope, so no message has to list who evaluated what.
 */
@AutoService(Decomposition.class)
public final class Nested implements Decomposition {
  @Override
  public String name() {
    return "nested";
  }

  @Override
  public String description() {
    return "each variable pays what it adds to the violation of those above it";
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public boolean needsOrder() {
    return true;
  }

  @Override
  public boolean appliesTo(Global global) {
    return global.arity() > 0 && global.measure().isContractible();
  }

  @Override
  public List<CostFunction> decompose(Global global, Workspace workspace) {
    int[] order =
        IntStream.range(0, global.arity())
            .boxed()
            .sorted(Comparator.comparingInt(position -> workspace.rank(global.variable(position))))
            .mapToInt(Integer::intValue)
            .toArray();
    List<CostFunction> pieces = new ArrayList<>();
    for (int length = 1; length <= order.length; length++) {
      Increment piece = new Increment(global, Arrays.copyOf(order, length));
      if (length == order.length && global.weight() == INFINITY) {
        // The last piece of a hard constraint equals the whole, which has the better minimizer.
        pieces.add(global);
      } else if (!piece.isKnownToBeZero()) {
        pieces.add(piece);
      }
    }
    return pieces;
  }
}
