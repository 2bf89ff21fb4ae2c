/** Not API: the running and the summing up of experiments. */
@NullMarked
package org.dcopkit.benchmarks.internal.experiment;

import org.jspecify.annotations.NullMarked;
