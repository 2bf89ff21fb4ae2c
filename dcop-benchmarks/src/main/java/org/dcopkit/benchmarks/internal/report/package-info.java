/** Not API: tables and pages. */
@NullMarked
package org.dcopkit.benchmarks.internal.report;

import org.jspecify.annotations.NullMarked;
