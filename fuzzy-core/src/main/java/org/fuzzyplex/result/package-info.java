/** What a solve found: its status, the plan by variable, and each row's slack and risk. */
package org.fuzzyplex.result;
