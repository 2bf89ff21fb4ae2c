package org.dcopkit.kernel.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Inject;
import javax.inject.Singleton;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Plugins;
import org.dcopkit.kernel.internal.remote.Crew;
import org.dcopkit.kernel.internal.remote.Distributed;

/** Keeps the processes of a distributed runtime from one run of a solver to the next. */
@Singleton
public final class Crews {
  private final Plugins plugins;
  private final Recipe given;
  private final Map<String, Crew> byRuntime = new ConcurrentHashMap<>();

  @Inject
  Crews(Plugins plugins, Settings settings) {
    this.plugins = plugins;
    this.given = settings.recipe();
  }

  /** The crew of the runtime that the user named, if that is distributed. */
  public Optional<Crew> named() {
    return given
        .name(Recipe.Part.RUNTIME)
        .map(name -> plugins.named(NodeRuntime.class, name))
        .flatMap(runtime -> of(new OptionRouter(Map.of(), given.options()).configure(runtime)));
  }

  /** Empty unless the runtime is distributed. */
  public Optional<Crew> of(Stack.Configured<NodeRuntime> runtime) {
    return runtime.plugin() instanceof Distributed distributed
        ? Optional.of(
            byRuntime.computeIfAbsent(
                distributed.name(), unused -> distributed.crew(runtime.options(), plugins)))
        : Optional.empty();
  }

  public void dismiss() {
    byRuntime.values().forEach(Crew::dismiss);
  }
}
