/** Not API: the built-in global constraints and their decompositions. */
@NullMarked
package org.dcopkit.globals.internal;

import org.jspecify.annotations.NullMarked;
