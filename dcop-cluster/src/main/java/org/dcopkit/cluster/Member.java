package org.dcopkit.cluster;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A node that the coordinator has let in.
 *
 * @param places what it came for: its agents, or its number if it is embedded
 */
record Member(int peer, Address address, List<String> places) {
  private static final int MOST_NAMES = 5;

  /** The first few of some names. */
  static String some(Collection<String> names) {
    return names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  @Override
  public String toString() {
    return "node " + some(places) + " at " + address;
  }
}
