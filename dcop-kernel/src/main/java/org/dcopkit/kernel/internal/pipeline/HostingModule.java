package org.dcopkit.kernel.internal.pipeline;

import dagger.Module;
import dagger.Provides;
import javax.inject.Provider;
import org.dcopkit.api.model.Problem;
import org.dcopkit.kernel.internal.ProcessGroups;
import org.dcopkit.kernel.internal.Settings;
import org.dcopkit.kernel.internal.SolveScope;
import org.dcopkit.kernel.internal.Stack;
import org.dcopkit.kernel.internal.hosting.RemoteHosting;
import org.dcopkit.kernel.internal.phase.Hosting;
import org.dcopkit.kernel.internal.phase.Listeners;
import org.dcopkit.kernel.internal.phase.Stop;

/** The one place that asks whether the nodes of a run live in other processes. */
@Module
public interface HostingModule {
  @Provides
  @SolveScope
  static Hosting hosting(
      Problem problem,
      Stack stack,
      Settings settings,
      ProcessGroups groups,
      Stop stop,
      Notes notes,
      Listeners listeners,
      Provider<LocalHosting> local) {
    return groups
        .of(stack.runtime())
        .<Hosting>map(
            group ->
                new RemoteHosting(group, problem, stack, settings, stop, listeners, notes::add))
        .orElseGet(local::get);
  }
}
