package org.dcopkit.kernel;

import java.math.BigDecimal;
import java.util.Optional;
import org.dcopkit.api.model.Variable;

/** One budget in a result, in the user's units. The kernel implements this. */
public interface BudgetUse {
  /** The variable whose agent holds it. */
  Variable<?> holder();

  BigDecimal limit();

  /** How much of it the solution uses, if there is a solution. */
  Optional<BigDecimal> spent();

  /** How the algorithm enforced it; empty if the run ended before that was settled. */
  Optional<String> technique();
}
