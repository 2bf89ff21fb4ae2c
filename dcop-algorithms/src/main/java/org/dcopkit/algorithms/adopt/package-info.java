/** Asynchronous best-first search on a pseudo-tree, with and without resource budgets. */
@NullMarked
package org.dcopkit.algorithms.adopt;

import org.jspecify.annotations.NullMarked;
