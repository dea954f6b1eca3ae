/**
 * Reads GNU MathProg. The packages below this one are its stages.
 *
 * <ol>
 *   <li>{@code lexer} and {@code parser} turn the model section into a {@code tree}, with names
 *       resolved and types checked.
 *   <li>{@code data} and {@code table} gather what data sections and tables give, each value with
 *       its place. {@code value} stands an {@code int} for each key.
 *   <li>{@code eval} compiles each statement once, and runs it for every element.
 *   <li>{@code program} generates the rows, and hands them to the model's builder.
 * </ol>
 */
package org.fuzzyplex.mathprog.internal;
