/** The native format. Not API. */
@NullMarked
package org.dcopkit.formats.internal.dcop;

import org.jspecify.annotations.NullMarked;
