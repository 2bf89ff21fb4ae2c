/** Seeded generators of the field's problem classes. */
@NullMarked
package org.dcopkit.benchmarks;

import org.jspecify.annotations.NullMarked;
