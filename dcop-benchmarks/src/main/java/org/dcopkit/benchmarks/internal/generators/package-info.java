/** Not API: the built-in problem classes. */
@NullMarked
package org.dcopkit.benchmarks.internal.generators;

import org.jspecify.annotations.NullMarked;
