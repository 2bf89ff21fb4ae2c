package org.dcopkit.kernel.internal.run;

import dagger.BindsInstance;
import dagger.Component;
import javax.inject.Singleton;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.context.Settings;
import org.dcopkit.kernel.internal.messaging.Codecs;
import org.dcopkit.kernel.internal.stack.Planner;
import org.dcopkit.kernel.internal.stack.ProcessGroups;

/** The object graph of one solver. */
@Singleton
@Component
public interface KernelComponent {
  static KernelComponent create(Plugins plugins, Codecs codecs, Settings settings) {
    return DaggerKernelComponent.factory().build(plugins, codecs, settings);
  }

  Planner planner();

  Settings settings();

  ProcessGroups processes();

  SolveComponent.Factory solves();

  /** Binds what the builder collected. */
  @Component.Factory
  interface Factory {
    KernelComponent build(
        @BindsInstance Plugins plugins,
        @BindsInstance Codecs codecs,
        @BindsInstance Settings settings);
  }
}
