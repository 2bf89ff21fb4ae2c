package org.dcopkit.cluster.internal.transport;

/** What a process learns from the network. */
public sealed interface Event {
  /** A signal on the channel from a peer. */
  record Heard(int peer, Object signal) implements Event {}

  /** A signal outside any channel, which may be lost or repeated. */
  record Knock(Object signal) implements Event {}

  /** The channel from a peer works. */
  record Linked(int peer) implements Event {}

  /** A process is a member, so that the failure detector watches it. */
  record Joined(Address address) implements Event {}

  record Unreachable(Address address) implements Event {}

  /** The channel from a peer has gone silent, whatever the failure detector thinks. */
  record Stalled(Address address) implements Event {}

  /** A certificate was turned down. */
  record Refused(String cause) implements Event {}

  /** No more work can be done. */
  record Broken(String cause) implements Event {}
}
