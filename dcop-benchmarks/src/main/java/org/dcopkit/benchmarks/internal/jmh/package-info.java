/** Not API: the JMH benchmarks. */
@NullMarked
package org.dcopkit.benchmarks.internal.jmh;

import org.jspecify.annotations.NullMarked;
