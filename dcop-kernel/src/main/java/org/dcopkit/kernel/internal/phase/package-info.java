/** Not API: what stands between the nodes of a phase and its runtime. */
@NullMarked
package org.dcopkit.kernel.internal.phase;

import org.jspecify.annotations.NullMarked;
