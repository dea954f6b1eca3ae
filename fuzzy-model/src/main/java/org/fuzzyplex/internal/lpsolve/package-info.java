/** Reads lp_solve's own dialect of LP. */
package org.fuzzyplex.internal.lpsolve;
