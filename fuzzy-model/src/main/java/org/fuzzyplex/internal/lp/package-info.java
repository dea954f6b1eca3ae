/** Reads and writes the CPLEX LP format, and with fuzzy literals the .flp format. */
package org.fuzzyplex.internal.lp;
