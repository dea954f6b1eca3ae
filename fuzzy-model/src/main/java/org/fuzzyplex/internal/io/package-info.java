/** Turns files into text, within the limits on input. */
package org.fuzzyplex.internal.io;
