package org.dcopkit.benchmarks;

import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.model.ProblemBuilder;

/** A class of random problems, found by {@link ServiceLoader} for {@code dcop generate}. */
public interface Generator extends Plugin {
  /**
   * Adds the variables and functions of one problem, drawing from {@code random} alone.
   *
   * @throws InputException if the options do not go together
   */
  void generate(
      ProblemBuilder builder,
      Options options,
      RandomGenerator random,
      Function<String, GlobalConstraint> globals);
}
