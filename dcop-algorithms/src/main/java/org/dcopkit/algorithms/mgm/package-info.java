/** The maximum-gain message algorithm. */
@NullMarked
package org.dcopkit.algorithms.mgm;

import org.jspecify.annotations.NullMarked;
