/** Models of Excel's Solver, read from their workbooks. */
@NullMarked
package org.fuzzyplex.solversheets;

import org.jspecify.annotations.NullMarked;
