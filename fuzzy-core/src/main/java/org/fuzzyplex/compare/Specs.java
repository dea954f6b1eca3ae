package org.fuzzyplex.compare;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.OptionDescription;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.Ranking;

/** Works on choices that are written {@code id:option=value}, before any plugin sees them. */
public final class Specs {
  private Specs() {}

  /**
   * Returns one choice for each value, where an option that takes one number or word has a list. So
   * {@code liou-wang:optimism=0,1} is two. Several lists give every combination.
   *
   * @param known the plugins of its kind; a mistaken choice is returned as it is
   */
  public static List<String> expand(String spec, List<Description> known) {
    List<OptionDescription> options = optionsOf(spec, known);
    List<List<String>> parts = new ArrayList<>();
    for (String part : Splitter.on(':').split(spec)) {
      int start = part.indexOf('=') + 1;
      boolean single =
          options.stream()
              .anyMatch(
                  option ->
                      sets(part, option) && List.of("number", "choice").contains(option.type()));
      parts.add(
          single && part.contains(",")
              ? Splitter.on(',')
                  .trimResults()
                  .splitToStream(part.substring(start))
                  .map(value -> part.substring(0, start) + value)
                  .toList()
              : List.of(part));
    }
    return Lists.cartesianProduct(parts).stream().map(each -> String.join(":", each)).toList();
  }

  /** Returns a choice with the default of each option that it leaves out. */
  public static String withDefaults(String spec, List<Description> known) {
    StringBuilder full = new StringBuilder(spec);
    for (OptionDescription option : optionsOf(spec, known)) {
      if (Splitter.on(':').splitToStream(spec).noneMatch(part -> sets(part, option))) {
        option.defaultValue().ifPresent(value -> full.append(":" + option.name() + "=" + value));
      }
    }
    return full.toString();
  }

  /**
   * Returns the chosen rankings by name, with their lists expanded.
   *
   * @param every whether to add each installed ranking that needs no option
   */
  public static Map<String, Ranking> rankings(Plugins plugins, List<String> specs, boolean every) {
    List<Description> known = plugins.rankings();
    List<String> names = new ArrayList<>();
    specs.forEach(spec -> names.addAll(expand(spec, known)));
    for (Description ranking : every ? known : List.<Description>of()) {
      if (ranking.options().stream().noneMatch(OptionDescription::isRequired)) {
        names.add(ranking.id());
      }
    }
    Map<String, Ranking> rankings = new LinkedHashMap<>();
    names.forEach(name -> rankings.computeIfAbsent(name, plugins::ranking));
    return Collections.unmodifiableMap(rankings);
  }

  private static boolean sets(String part, OptionDescription option) {
    return part.substring(0, Math.max(0, part.indexOf('=')))
        .strip()
        .equalsIgnoreCase(option.name());
  }

  private static List<OptionDescription> optionsOf(String spec, List<Description> known) {
    String id = Splitter.on(':').trimResults().splitToList(spec).get(0);
    Optional<Description> plugin =
        known.stream().filter(each -> each.id().equalsIgnoreCase(id)).findFirst();
    return plugin.map(Description::options).orElse(List.of());
  }
}
