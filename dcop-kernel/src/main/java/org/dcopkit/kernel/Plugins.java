package org.dcopkit.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.format.ProblemFormat;
import org.dcopkit.api.model.GlobalConstraint;
import org.dcopkit.api.runtime.NodeRuntime;
import org.dcopkit.api.spi.Algorithm;
import org.dcopkit.api.spi.Decomposition;
import org.dcopkit.api.spi.Ordering;
import org.dcopkit.api.spi.Propagator;
import org.dcopkit.api.spi.Protocol;
import org.dcopkit.api.spi.Recipe;
import org.dcopkit.api.spi.Selector;
import org.dcopkit.kernel.internal.WireTypes;

/** An immutable set of plugins, looked up by kind and name. */
public final class Plugins {
  /** Every SPI that the kernel knows. */
  public static final List<Class<? extends Plugin>> KINDS =
      List.of(
          Algorithm.class,
          Selector.class,
          Propagator.class,
          GlobalConstraint.class,
          Decomposition.class,
          Ordering.class,
          NodeRuntime.class,
          ProblemFormat.class);

  private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final List<Plugin> plugins;

  private Plugins(Collection<? extends Plugin> plugins) {
    this.plugins =
        plugins.stream()
            .<Plugin>map(plugin -> plugin)
            .sorted(Comparator.comparing(Plugin::name))
            .toList();
  }

  /**
   * Exactly these plugins.
   *
   * @throws InputException if one is malformed, or two of a kind have one name
   */
  public static Plugins of(Collection<? extends Plugin> plugins) {
    Map<String, List<Plugin>> byName = new HashMap<>();
    for (Plugin plugin : plugins) {
      validate(plugin);
      List<Plugin> namesakes = byName.computeIfAbsent(plugin.name(), name -> new ArrayList<>());
      for (Plugin other : namesakes) {
        if (clash(plugin, other)) {
          throw new InputException(
              "two plugins are named '"
                  + plugin.name()
                  + "': "
                  + other.getClass().getName()
                  + " and "
                  + plugin.getClass().getName());
        }
      }
      namesakes.add(plugin);
    }
    return new Plugins(plugins);
  }

  /**
   * The plugins that {@link ServiceLoader} finds.
   *
   * @throws InputException if one cannot be loaded or is malformed, or two of a kind have one name
   */
  public static Plugins discover(ClassLoader loader) {
    Map<Class<?>, Plugin> found = new LinkedHashMap<>();
    for (Class<? extends Plugin> kind : KINDS) {
      try {
        ServiceLoader.load(kind, loader)
            .forEach(plugin -> found.putIfAbsent(plugin.getClass(), plugin));
      } catch (ServiceConfigurationError | LinkageError e) {
        String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
        throw new InputException(
            "a plugin of kind "
                + kind.getSimpleName()
                + " cannot be loaded: "
                + e.getMessage()
                + cause);
      }
    }
    return of(found.values());
  }

  /** These plugins and one more, which replaces any of its kind and name. */
  public Plugins with(Plugin added) {
    validate(added);
    Stream<Plugin> kept =
        plugins.stream()
            .filter(other -> !(other.name().equals(added.name()) && clash(added, other)));
    return new Plugins(Stream.concat(kept, Stream.of(added)).toList());
  }

  /** The plugins of a kind, by name. */
  public <P extends Plugin> List<P> all(Class<P> kind) {
    return plugins.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /**
   * The plugin of a kind and name.
   *
   * @throws InputException if there is none
   */
  public <P extends Plugin> P named(Class<P> kind, String name) {
    List<P> all = all(kind);
    return all.stream()
        .filter(plugin -> plugin.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(label(kind), name, all.stream().map(Plugin::name).toList()));
  }

  /** A kind as words: "global constraint". */
  public static String label(Class<? extends Plugin> kind) {
    if (kind == ProblemFormat.class) {
      return "format";
    }
    return kind == NodeRuntime.class
        ? "runtime"
        : kind.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** Algorithms and selectors are chosen by one flag, so they share their names. */
  private static boolean clash(Plugin a, Plugin b) {
    return (solves(a) && solves(b))
        || KINDS.stream().anyMatch(kind -> kind.isInstance(a) && kind.isInstance(b));
  }

  private static boolean solves(Plugin plugin) {
    return plugin instanceof Algorithm || plugin instanceof Selector;
  }

  private static void validate(Plugin plugin) {
    String type = plugin.getClass().getName();
    String name;
    List<String> options;
    try {
      name = requireNonNull(plugin.name(), "name() is null");
      requireNonNull(plugin.description(), "description() is null");
      options = plugin.options().stream().map(Option::name).toList();
    } catch (RuntimeException e) {
      throw new InputException("plugin " + type + " is broken: " + e);
    }
    if (!NAME.matcher(name).matches() || name.equals(Recipe.NONE)) {
      throw new InputException(
          "plugin "
              + type
              + " is named '"
              + name
              + "'; a name has lower-case letters, digits and hyphens, and is not 'none'");
    }
    if (Set.copyOf(options).size() < options.size()) {
      throw new InputException("plugin " + type + " declares an option twice: " + options);
    }
    if (plugin instanceof Protocol protocol) {
      WireTypes.check(protocol);
    }
  }
}
