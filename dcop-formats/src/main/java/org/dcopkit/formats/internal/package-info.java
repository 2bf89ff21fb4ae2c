/** What the readers and writers share. Not API. */
@NullMarked
package org.dcopkit.formats.internal;

import org.jspecify.annotations.NullMarked;
