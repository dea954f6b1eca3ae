/** Reads and writes models as .flp, .lp and .mps files. */
package org.fuzzyplex.format;
