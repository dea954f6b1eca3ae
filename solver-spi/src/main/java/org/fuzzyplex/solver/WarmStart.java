package org.fuzzyplex.solver;

/** What a backend keeps in an answer to restart from, such as a basis. It must be immutable. */
public interface WarmStart {}
