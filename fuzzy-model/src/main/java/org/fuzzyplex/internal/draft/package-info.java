/**
 * The text of a model file, and what it has said so far. The readers of all formats share these.
 */
package org.fuzzyplex.internal.draft;
