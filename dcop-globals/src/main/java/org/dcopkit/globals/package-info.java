/** Soft global constraints: typed calls that add the built-in ones to a problem. */
@NullMarked
package org.dcopkit.globals;

import org.jspecify.annotations.NullMarked;
