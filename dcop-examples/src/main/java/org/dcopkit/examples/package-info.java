/** Runnable examples. */
@NullMarked
package org.dcopkit.examples;

import org.jspecify.annotations.NullMarked;
