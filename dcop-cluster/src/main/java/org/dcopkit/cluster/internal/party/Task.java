package org.dcopkit.cluster.internal.party;

import org.dcopkit.cluster.internal.protocol.PricingShare;
import org.dcopkit.kernel.internal.pipeline.Follower;

/**
 * One run, on a node's side.
 *
 * @param peers the peer of each agent
 */
record Task(
    Follower follower,
    PricingShare account,
    int variableCount,
    int[] peers,
    int self,
    int peerCount) {}
