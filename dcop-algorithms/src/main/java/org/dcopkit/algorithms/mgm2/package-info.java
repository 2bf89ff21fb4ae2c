/** The maximum-gain message algorithm with moves of two variables. */
@NullMarked
package org.dcopkit.algorithms.mgm2;

import org.jspecify.annotations.NullMarked;
