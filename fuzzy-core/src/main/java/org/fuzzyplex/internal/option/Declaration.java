package org.fuzzyplex.internal.option;

import java.util.List;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.OptionDescription;

/**
 * What a ranking, a solver or a method declares about itself. Both help and validation come from
 * it.
 *
 * @param id what users choose it by
 * @param description one line for listings
 * @param declared its options, for {@link Spec#bind}
 */
public record Declaration(String id, String description, List<Option> declared)
    implements Description {
  @Override
  public List<OptionDescription> options() {
    return List.copyOf(declared);
  }
}
