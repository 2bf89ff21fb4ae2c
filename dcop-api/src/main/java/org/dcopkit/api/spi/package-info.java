/** The plugins of a solver stack, and the cost-free structure they may inspect. */
@NullMarked
package org.dcopkit.api.spi;

import org.jspecify.annotations.NullMarked;
