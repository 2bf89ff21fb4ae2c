package org.dcopkit.kernel;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.Multibinds;
import java.util.Set;
import org.dcopkit.api.Plugin;

/**
 * Puts a solver in your own Dagger component. Bind further plugins, with whatever they need
 * injected, {@code @IntoSet} as {@link Plugin}; each replaces a discovered one of its kind and
 * name.
 */
@Module
public interface SolverModule {
  /** The plugins that your modules bind; there may be none. */
  @Multibinds
  Set<Plugin> plugins();

  /** A new builder that knows those plugins beside the discovered ones. */
  @Provides
  static Solver.Builder builder(Set<Plugin> plugins) {
    Solver.Builder builder = Solver.builder();
    plugins.forEach(builder::plugin);
    return builder;
  }
}
