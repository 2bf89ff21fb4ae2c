/** The solver: compose a stack, run it on a problem and read the result. */
@NullMarked
package org.dcopkit.kernel;

import org.jspecify.annotations.NullMarked;
