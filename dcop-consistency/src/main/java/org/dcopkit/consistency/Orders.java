package org.dcopkit.consistency;

import java.util.Arrays;
import org.dcopkit.api.agent.LocalView;
import org.dcopkit.api.agent.NodeContext;
import org.dcopkit.api.agent.Position;
import org.dcopkit.consistency.SoftMessage.Depth;
import org.dcopkit.consistency.SoftMessage.Lead;
import org.jspecify.annotations.Nullable;

/**
 * Agrees the order of each representation. The first is the pseudo-tree's. For each other the root
 * draws a leader, whose wave gives every node a depth; nodes are ordered by depth, then by id.
 */
final class Orders {
  private static final int UNKNOWN = -1;

  private final LocalView view;
  private final NodeContext context;
  private final Position position;
  private final int[] peers;
  private final int[] own;
  private final int[][] heard;
  private final int[] unheard;
  private int @Nullable [] news;

  /** The peers include the tree's links, which carry the waves between components. */
  Orders(LocalView view, NodeContext context, int[] peers, int representations) {
    this.view = view;
    this.context = context;
    this.peers = peers;
    position = view.position();
    own = new int[representations];
    heard = new int[representations][peers.length];
    unheard = new int[representations];
    Arrays.fill(own, 1, representations, UNKNOWN);
    Arrays.fill(unheard, 1, representations, peers.length);
  }

  void start() {
    if (position.isRoot()) {
      int[] leaders =
          context
              .random()
              .ints(0, view.nodeCount())
              .filter(node -> node != view.id())
              .distinct()
              .limit(own.length - 1L)
              .toArray();
      for (int i = 0; i < leaders.length; i++) {
        context.send(leaders[i], new Lead(i + 1));
      }
    }
  }

  void receive(Lead lead) {
    reach(lead.representation(), 0);
  }

  void receive(int sender, Depth depth) {
    for (int r = 1; r < own.length; r++) {
      int theirs = depth.byRepresentation()[r];
      if (theirs != UNKNOWN) {
        heard[r][Arrays.binarySearch(peers, sender)] = theirs;
        unheard[r]--;
        reach(r, theirs + 1);
      }
    }
  }

  void flush() {
    if (news != null) {
      Depth depth = new Depth(news);
      news = null;
      for (int peer : peers) {
        context.send(peer, depth);
      }
    }
  }

  boolean isKnown(int representation) {
    return own[representation] != UNKNOWN && unheard[representation] == 0;
  }

  /** A number for a peer or this node that rises along the order. */
  long place(int representation, int node) {
    if (representation == 0) {
      return position.rank(node);
    }
    long depth =
        node == view.id()
            ? own[representation]
            : heard[representation][Arrays.binarySearch(peers, node)];
    return (depth << Integer.SIZE) + node;
  }

  private void reach(int representation, int depth) {
    if (own[representation] == UNKNOWN) {
      own[representation] = depth;
      if (news == null) {
        news = new int[own.length];
        Arrays.fill(news, UNKNOWN);
      }
      news[representation] = depth;
    }
  }
}
