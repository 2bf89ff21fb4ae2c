/** Not API: what several algorithms share. */
@NullMarked
package org.dcopkit.algorithms.internal;

import org.jspecify.annotations.NullMarked;
