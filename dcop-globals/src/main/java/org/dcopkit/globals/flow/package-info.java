/** Min-cost flow propagation, for authors of global constraints. */
@NullMarked
package org.dcopkit.globals.flow;

import org.jspecify.annotations.NullMarked;
