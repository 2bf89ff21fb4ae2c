/** Large-neighbourhood search with a distributed repair. */
@NullMarked
package org.dcopkit.algorithms.lns;

import org.jspecify.annotations.NullMarked;
