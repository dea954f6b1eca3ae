/**
 * Writes results, comparisons and checks as text, JSON, CSV, xlsx, LaTeX or HTML. Start at {@link
 * org.fuzzyplex.reports.Report}.
 */
package org.fuzzyplex.reports;
