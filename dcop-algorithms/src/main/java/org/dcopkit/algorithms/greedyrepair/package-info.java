/** Greedy repair by agents with many variables, and the interface of its local step. */
@NullMarked
package org.dcopkit.algorithms.greedyrepair;

import org.jspecify.annotations.NullMarked;
