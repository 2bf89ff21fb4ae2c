package org.dcopkit.testkit;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.spi.Decomposition;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.kernel.Plugins;

/** The plugins on the class path, found once. */
final class Installed {
  static final Plugins PLUGINS =
      Plugins.discover(
          Objects.requireNonNullElse(
              Thread.currentThread().getContextClassLoader(), Installed.class.getClassLoader()));

  private Installed() {}

  /**
   * Whether the command line would find a plugin of this name, as it would not one of the kit's
   * own.
   */
  static boolean has(String name) {
    return name.equals(Recipe.NONE)
        || PLUGINS.all(Plugin.class).stream()
            .anyMatch(
                plugin ->
                    plugin.name().equals(name)
                        || (plugin instanceof Decomposition rewriting
                            && rewriting.representation().equals(name)));
  }

  /** A global on the class path, or the kit's own. */
  static Optional<GlobalConstraint> global(String name) {
    return Stream.concat(PLUGINS.all(GlobalConstraint.class).stream(), Stream.of(new AtMost()))
        .filter(constraint -> constraint.name().equals(name))
        .findFirst();
  }
}
