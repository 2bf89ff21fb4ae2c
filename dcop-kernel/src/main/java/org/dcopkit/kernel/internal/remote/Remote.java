package org.dcopkit.kernel.internal.remote;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.inject.Inject;
import org.dcopkit.api.InputException;
import org.dcopkit.api.model.Problem;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.internal.Crews;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.SolveScope;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.phase.Stop;
import org.jspecify.annotations.Nullable;

/** The job of a run whose nodes live in other processes. */
@SolveScope
public final class Remote {
  private final Crews crews;
  private final Settings settings;
  private final Stop stop;
  private volatile @Nullable Job job;

  @Inject
  Remote(Crews crews, Settings settings, Stop stop) {
    this.crews = crews;
    this.settings = settings;
    this.stop = stop;
  }

  /** Does nothing unless the stack's runtime is distributed. */
  public void open(Problem problem, Stack stack) {
    Optional<Crew> crew = crews.of(stack.runtime());
    if (crew.isPresent()) {
      if (settings.trace() != null) {
        throw new InputException(
            "the messages of the "
                + stack.runtime().plugin().name()
                + " runtime stay between the parties and cannot be traced; use another runtime");
      }
      job = crew.get().open(problem, forFollowers(stack), settings.seed(), stop);
    }
  }

  /** Empty if the nodes run in this process. */
  public Optional<Job> job() {
    return Optional.ofNullable(job);
  }

  /** The job, if the costs are with the parties alone. */
  public Optional<Job> pricing() {
    return job().filter(Job::prices);
  }

  /** The stack without the runtime and the selector, which are the coordinator's business. */
  private static Recipe forFollowers(Stack stack) {
    Recipe recipe = Recipe.EMPTY;
    Set<String> owners = new HashSet<>(Set.of("kernel"));
    for (Recipe.Part part : Recipe.Part.values()) {
      Optional<String> name = stack.names().name(part);
      if (name.isPresent() && part != Recipe.Part.RUNTIME) {
        recipe = recipe.with(part, name.get());
        owners.addAll(List.of(name.get().split(",", -1)));
      }
    }
    for (Map.Entry<String, String> option : stack.names().options().entrySet()) {
      if (owners.contains(option.getKey().substring(0, option.getKey().indexOf('.')))) {
        recipe = recipe.withOption(option.getKey(), option.getValue());
      }
    }
    return recipe;
  }
}
