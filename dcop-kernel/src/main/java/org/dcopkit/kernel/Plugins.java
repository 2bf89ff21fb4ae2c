package org.dcopkit.kernel;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dcopkit.api.InputException;
import org.dcopkit.api.Option;
import org.dcopkit.api.Plugin;
import org.dcopkit.api.PluginNames;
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
import org.dcopkit.kernel.internal.messaging.Codecs;
import org.dcopkit.kernel.internal.messaging.WireTypes;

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

  /** By kind. Algorithms and selectors are chosen by one flag, so they share their names. */
  private final Map<Class<? extends Plugin>, PluginNames<Plugin>> names;

  /** All solvers with these plugins share them. */
  final Codecs codecs;

  private Plugins(Map<Class<? extends Plugin>, PluginNames<Plugin>> names, Codecs codecs) {
    this.codecs = codecs;
    this.names = names;
  }

  /**
   * Exactly these plugins.
   *
   * @throws InputException if one is malformed, or two have an equal right to one name
   */
  public static Plugins of(Collection<? extends Plugin> plugins) {
    plugins.forEach(Plugins::validate);
    Map<Class<? extends Plugin>, PluginNames<Plugin>> names = new LinkedHashMap<>();
    Stream.concat(KINDS.stream().filter(kind -> kind != Selector.class), Stream.of(Plugin.class))
        .forEach(
            kind ->
                names.put(
                    kind,
                    PluginNames.of(
                        label(kind), plugins.stream().filter(one -> isOf(kind, one)).toList())));
    return new Plugins(names, new Codecs());
  }

  /**
   * The plugins that {@link ServiceLoader} finds.
   *
   * @throws InputException if one cannot be loaded or is malformed, or two have an equal right to
   *     one name
   */
  public static Plugins discover(ClassLoader loader) {
    Map<Class<?>, Plugin> found = new LinkedHashMap<>();
    for (Class<? extends Plugin> kind : KINDS) {
      PluginNames.load(label(kind), ServiceLoader.load(kind, loader))
          .forEach(plugin -> found.putIfAbsent(plugin.getClass(), plugin));
    }
    return of(found.values());
  }

  /** These plugins and one more, which replaces any of its kind and name. */
  public Plugins with(Plugin added) {
    validate(added);
    Map<Class<? extends Plugin>, PluginNames<Plugin>> changed = new LinkedHashMap<>(names);
    changed.replaceAll((kind, old) -> isOf(kind, added) ? old.with(added) : old);
    return new Plugins(changed, codecs);
  }

  /** The plugins of a kind, by name, but for those that lost their name to another. */
  public <P extends Plugin> List<P> all(Class<P> kind) {
    return names.values().stream()
        .flatMap(some -> some.byName().entrySet().stream())
        .filter(
            entry ->
                kind.isInstance(entry.getValue()) && entry.getKey().equals(entry.getValue().name()))
        .map(entry -> kind.cast(entry.getValue()))
        .distinct()
        .sorted(Comparator.comparing(Plugin::name))
        .toList();
  }

  /** Every plugin, also those that lost their name. */
  public List<Plugin> installed() {
    return names.values().stream()
        .flatMap(some -> some.byName().values().stream())
        .distinct()
        .toList();
  }

  /** The names of one of the {@link #KINDS}. Algorithms and selectors share theirs. */
  public PluginNames<Plugin> names(Class<? extends Plugin> kind) {
    return requireNonNull(
        names.get(kind == Selector.class ? Algorithm.class : kind), "not one of KINDS");
  }

  /** A sentence for each name that two plugins had. */
  public List<String> notes() {
    return names.values().stream().flatMap(some -> some.notes().stream()).toList();
  }

  /**
   * The plugin of a kind and name.
   *
   * @throws InputException if there is none
   */
  public <P extends Plugin> P named(Class<P> kind, String name) {
    return names.values().stream()
        .flatMap(some -> some.find(name).stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    label(kind), name, all(kind).stream().map(Plugin::name).toList()));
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

  /** {@code Plugin} stands for the kinds that the kernel does not know. */
  private static boolean isOf(Class<? extends Plugin> kind, Plugin plugin) {
    return kind == Plugin.class
        ? KINDS.stream().noneMatch(known -> known.isInstance(plugin))
        : kind.isInstance(plugin) || (kind == Algorithm.class && plugin instanceof Selector);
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
