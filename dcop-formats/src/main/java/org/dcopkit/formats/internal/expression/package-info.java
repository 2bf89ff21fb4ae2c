/** A closed subset of Python for costs: parsed and interpreted here, never executed. Not API. */
@NullMarked
package org.dcopkit.formats.internal.expression;

import org.jspecify.annotations.NullMarked;
