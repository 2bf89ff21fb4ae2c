/** Reads and writes problem files in every installed format. */
@NullMarked
package org.dcopkit.formats;

import org.jspecify.annotations.NullMarked;
