/** XCSP 2.1, plain and in FRODO's dialect. Not API. */
@NullMarked
package org.dcopkit.formats.internal.xcsp;

import org.jspecify.annotations.NullMarked;
