/** Dynamic programming over a pseudo-tree. */
@NullMarked
package org.dcopkit.algorithms.dpop;

import org.jspecify.annotations.NullMarked;
