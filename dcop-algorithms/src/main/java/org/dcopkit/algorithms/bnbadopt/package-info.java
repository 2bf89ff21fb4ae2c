/** Asynchronous depth-first branch and bound on a pseudo-tree. */
@NullMarked
package org.dcopkit.algorithms.bnbadopt;

import org.jspecify.annotations.NullMarked;
