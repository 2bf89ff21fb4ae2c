/** Not API: measurements of greedy repair. */
@NullMarked
package org.dcopkit.benchmarks.internal.repair;

import org.jspecify.annotations.NullMarked;
