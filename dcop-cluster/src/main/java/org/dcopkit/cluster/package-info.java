/** Solving on several processes or machines, where each party keeps its own costs. */
@NullMarked
package org.dcopkit.cluster;

import org.jspecify.annotations.NullMarked;
