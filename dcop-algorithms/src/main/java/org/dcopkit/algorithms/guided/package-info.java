/** AND/OR branch and bound, guided by memory-bounded inference. */
@NullMarked
package org.dcopkit.algorithms.guided;

import org.jspecify.annotations.NullMarked;
