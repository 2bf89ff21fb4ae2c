/** Not API: what the algorithms that work in rounds have in common. */
@NullMarked
package org.dcopkit.algorithms.internal.rounds;

import org.jspecify.annotations.NullMarked;
