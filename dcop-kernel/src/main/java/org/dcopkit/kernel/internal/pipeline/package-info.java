/** Not API: the steps of a problem's way through the solver. */
@NullMarked
package org.dcopkit.kernel.internal.pipeline;

import org.jspecify.annotations.NullMarked;
