package org.dcopkit.cluster;

import org.dcopkit.kernel.internal.pipeline.Follower;

/**
 * One run, on a node's side.
 *
 * @param peers the peer of each agent
 */
record Task(
    Follower follower, Account account, int variableCount, int[] peers, int self, int peerCount) {}
