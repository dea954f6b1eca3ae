/** Reads and writes MPS. */
package org.fuzzyplex.internal.mps;
