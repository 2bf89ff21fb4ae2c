/** The WCSP and CFN formats of toulbar2. Not API. */
@NullMarked
package org.dcopkit.formats.internal.toulbar;

import org.jspecify.annotations.NullMarked;
