/** A short descent that gives a first solution. */
@NullMarked
package org.dcopkit.algorithms.sweep;

import org.jspecify.annotations.NullMarked;
