package org.dcopkit.examples;

import dagger.Binds;
import dagger.BindsInstance;
import dagger.Component;
import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.dcopkit.api.Options;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.spi.Graph;
import org.dcopkit.api.spi.Ordering;
import org.dcopkit.kernel.Result;
import org.dcopkit.kernel.Solver;
import org.dcopkit.kernel.SolverModule;

/** Gets a solver from the application's own Dagger component, with a plugin that is injected. */
public final class OwnComponent {
  private OwnComponent() {}

  /** Something of the application's that a plugin needs. */
  record Seniority(int topVariable) {}

  /** Puts the senior variable at the root, and the rest in their order. */
  static final class SeniorFirst implements Ordering.FromGraph {
    private final Seniority seniority;

    @Inject
    SeniorFirst(Seniority seniority) {
      this.seniority = seniority;
    }

    @Override
    public String name() {
      return "senior-first";
    }

    @Override
    public String description() {
      return "the senior variable is the root";
    }

    @Override
    public int[] order(Graph graph, Options options, BooleanSupplier stopped) {
      int count = graph.variableCount();
      return IntStream.range(0, count).map(i -> (seniority.topVariable() + i) % count).toArray();
    }
  }

  @Module(includes = SolverModule.class)
  interface Solving {
    @Binds
    @IntoSet
    Plugin ordering(SeniorFirst ordering);

    @Provides
    static Solver solver(Solver.Builder builder) {
      return builder.algorithm("dpop").ordering("senior-first").build();
    }
  }

  @Component(modules = Solving.class)
  interface Application {
    Solver solver();

    @Component.Factory
    interface Factory {
      Application create(@BindsInstance Seniority seniority);
    }
  }

  public static void main(String[] args) {
    System.out.println(solve());
  }

  static Result solve() {
    Application application = DaggerOwnComponent_Application.factory().create(new Seniority(3));
    return application.solver().solve(CustomStack.ring(5));
  }
}
