package org.dcopkit.cluster.internal.coordinator;

import java.util.List;
import org.dcopkit.cluster.internal.protocol.Names;
import org.dcopkit.cluster.internal.protocol.Signal;
import org.dcopkit.cluster.internal.transport.Address;
import org.dcopkit.cluster.internal.transport.Channel;

/**
 * A party that the coordinator has let in.
 *
 * @param places what it came for: its agents, or its number if it is embedded
 */
record AdmittedParty(Channel channel, Address address, List<String> places) {
  void send(Signal signal) {
    signal.sendOn(channel);
  }

  @Override
  public String toString() {
    return "party " + Names.some(places) + " at " + address;
  }
}
