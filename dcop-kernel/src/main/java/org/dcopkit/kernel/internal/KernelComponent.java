package org.dcopkit.kernel.internal;

import dagger.BindsInstance;
import dagger.Component;
import javax.inject.Singleton;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.phase.Codecs;

/** The object graph of one solver. */
@Singleton
@Component
public interface KernelComponent {
  static KernelComponent create(Plugins plugins, Settings settings) {
    return DaggerKernelComponent.factory().build(plugins, settings);
  }

  StackResolver resolver();

  Settings settings();

  ProcessGroups processes();

  Codecs codecs();

  SolveComponent.Factory solves();

  /** Binds what the builder collected. */
  @Component.Factory
  interface Factory {
    KernelComponent build(@BindsInstance Plugins plugins, @BindsInstance Settings settings);
  }
}
