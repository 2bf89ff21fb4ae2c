/** Synchronous branch and bound along a chain. */
@NullMarked
package org.dcopkit.algorithms.syncbb;

import org.jspecify.annotations.NullMarked;
