/** The default choice of a stack. */
@NullMarked
package org.dcopkit.algorithms.auto;

import org.jspecify.annotations.NullMarked;
