/** Not API: the built-in orderings. */
@NullMarked
package org.dcopkit.kernel.internal.ordering;

import org.jspecify.annotations.NullMarked;
