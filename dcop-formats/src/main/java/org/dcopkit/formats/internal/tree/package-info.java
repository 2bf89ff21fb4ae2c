/** Documents of nested lists and maps that remember their lines. Not API. */
@NullMarked
package org.dcopkit.formats.internal.tree;

import org.jspecify.annotations.NullMarked;
