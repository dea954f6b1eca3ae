/** Numbers as people type them, and the wording of messages. */
package org.fuzzyplex.internal.text;
