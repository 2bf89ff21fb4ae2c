/** Generators of small problems, a brute-force oracle, and the contracts that plugins must keep. */
@NullMarked
package org.dcopkit.testkit;

import org.jspecify.annotations.NullMarked;
