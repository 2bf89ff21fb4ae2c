/** Max-Sum with reinforcement, in which all variables work in every hop. */
@NullMarked
package org.dcopkit.algorithms.reinforced;

import org.jspecify.annotations.NullMarked;
