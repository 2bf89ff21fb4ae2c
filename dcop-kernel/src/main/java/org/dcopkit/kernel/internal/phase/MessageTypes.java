package org.dcopkit.kernel.internal.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.dcopkit.api.agent.Message;
import org.dcopkit.api.spi.Protocol;

/** The message types that may travel in a phase, numbered. */
final class MessageTypes {
  private final Class<?>[] types;

  MessageTypes(List<Protocol> protocols) {
    List<Class<?>> all = new ArrayList<>();
    for (Protocol protocol : protocols) {
      Set<Class<?>> own = new TreeSet<>(Comparator.comparing(Class::getName));
      protocol.messages().forEach(type -> expand(type, own));
      if (!Collections.disjoint(all, own)) {
        throw new BrokenContract(protocol.name() + " shares a message type with its host");
      }
      all.addAll(own);
    }
    types = all.toArray(Class<?>[]::new);
  }

  int count() {
    return types.length;
  }

  Class<?> type(int index) {
    return types[index];
  }

  /** A scan of a handful of references beats any map here. -1 if the type is not declared. */
  int indexOf(Message message) {
    Class<?> type =
        (message instanceof CombinedPropagator.Addressed one ? one.body() : message).getClass();
    for (int i = 0; i < types.length; i++) {
      if (types[i] == type) {
        return i;
      }
    }
    return -1;
  }

  /** "NewSolution" is NEW_SOLUTION. */
  String name(int index) {
    return types[index]
        .getSimpleName()
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_")
        .toUpperCase(Locale.ROOT);
  }

  private static void expand(Class<?> type, Set<Class<?>> into) {
    if (type.isSealed()) {
      Arrays.stream(type.getPermittedSubclasses()).forEach(subtype -> expand(subtype, into));
    } else if (type.isRecord()) {
      into.add(type);
    } else if (!type.isInterface()) {
      throw new BrokenContract("message type " + type.getName() + " is not a record");
    }
  }
}
