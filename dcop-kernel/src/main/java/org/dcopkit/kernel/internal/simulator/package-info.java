/** Not API: the discrete-event runtime. */
@NullMarked
package org.dcopkit.kernel.internal.simulator;

import org.jspecify.annotations.NullMarked;
