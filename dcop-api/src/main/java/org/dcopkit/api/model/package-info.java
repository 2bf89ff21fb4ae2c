/** Problems: variables, cost functions, global constraints and budgets. */
@NullMarked
package org.dcopkit.api.model;

import org.jspecify.annotations.NullMarked;
