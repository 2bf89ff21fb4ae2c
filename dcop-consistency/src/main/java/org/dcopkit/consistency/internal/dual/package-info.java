/** The nodes of dual decomposition. */
@NullMarked
package org.dcopkit.consistency.internal.dual;

import org.jspecify.annotations.NullMarked;
