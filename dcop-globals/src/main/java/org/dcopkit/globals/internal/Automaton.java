package org.dcopkit.globals.internal;

/**
 * Reads a tuple from its first position to its last, starting in state zero. The violation is the
 * least total of any run that reads it all.
 */
interface Automaton {
  /** In a move, stands for every value of the position. */
  int ANY = -1;

  /** Takes the moves out of a state. */
  interface Moves {
    void add(int value, long next, long violation);
  }

  /** The length of the tuples. */
  int arity();

  /** Gives the moves from a state on reading a position. The state after the last is ignored. */
  void moves(int position, long state, Moves moves);
}
