/** Asynchronous forward bounding with backjumping. */
@NullMarked
package org.dcopkit.algorithms.afb;

import org.jspecify.annotations.NullMarked;
