/**
 * The options that follow a plugin's id, as in {@code chance:level=0.9}. An {@link
 * org.fuzzyplex.option.Option} has a name and an {@link org.fuzzyplex.option.OptionType}, from
 * which both help and validation come.
 */
package org.fuzzyplex.option;
