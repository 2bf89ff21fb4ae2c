package org.dcopkit.cluster.internal.coordinator;

import java.util.List;
import org.dcopkit.cluster.internal.protocol.Names;
import org.dcopkit.cluster.internal.transport.Address;

/**
 * A node that the coordinator has let in.
 *
 * @param places what it came for: its agents, or its number if it is embedded
 */
record AdmittedParty(int peer, Address address, List<String> places) {
  @Override
  public String toString() {
    return "node " + Names.some(places) + " at " + address;
  }
}
