/** Not API: the wiring of a solver and the choice of its plugins. */
@NullMarked
package org.dcopkit.kernel.internal;

import org.jspecify.annotations.NullMarked;
