/** Soft local consistency: AC*, FDAC*, FDAC* on several representations, and unconditional GAC. */
@NullMarked
package org.dcopkit.consistency;

import org.jspecify.annotations.NullMarked;
