package org.fuzzyplex.internal.method.fullyfuzzy;

import org.fuzzyplex.internal.crisp.CheckedAnswer;

/**
 * A {@link Branch} and its optimum, which bounds all that lies below it.
 *
 * @param first the outcome for the first goal alone
 * @param outcome the outcome for all goals: optimal or unbounded
 * @param plan optimal for the goals that have an optimum
 * @param marginCost the first goal that has lost something to a margin, or {@link
 *     ObjectiveScore#NONE}
 */
record Node(
    Branch branch,
    CheckedAnswer first,
    CheckedAnswer outcome,
    CheckedAnswer plan,
    ObjectiveScore score,
    int marginCost) {}
