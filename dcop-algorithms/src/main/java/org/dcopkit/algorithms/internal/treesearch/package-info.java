/** Not API: contexts, bounds and termination of the ADOPT family. */
@NullMarked
package org.dcopkit.algorithms.internal.treesearch;

import org.jspecify.annotations.NullMarked;
