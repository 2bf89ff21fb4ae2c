/** The generalized distributed breakout algorithm. */
@NullMarked
package org.dcopkit.algorithms.gdba;

import org.jspecify.annotations.NullMarked;
