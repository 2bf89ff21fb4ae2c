/** The distributed stochastic algorithm. */
@NullMarked
package org.dcopkit.algorithms.dsa;

import org.jspecify.annotations.NullMarked;
