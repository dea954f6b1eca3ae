/**
 * Writes results, comparisons and checks as text, JSON, CSV, xlsx or HTML. Start at {@link
 * org.fuzzyplex.reports.Report}.
 */
package org.fuzzyplex.reports;
