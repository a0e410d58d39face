package nerode.language.set;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.arithmetic.Presburger;
import nerode.arithmetic.Relation;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.yaml.Yaml;

/** A union, intersection, complement or reverse with a part that is not known to be regular. */
public record Combined(String key, List<Language> parts) implements Language {
  /** The result of an operation, named by its key; it is regular if all its parts are. */
  public static Language of(String key, List<Language> parts, Budget budget) {
    if (key.equals("difference") && parts.size() > 1) {
      Language others = of("union", parts.subList(1, parts.size()), budget);
      return of(
          "intersection", List.of(parts.get(0), of("complement", List.of(others), budget)), budget);
    }
    List<Dfa> regular = parts.stream().flatMap(part -> part.regular().stream()).toList();
    if (regular.size() < parts.size()) {
      return key.equals("difference") ? parts.get(0) : new Combined(key, parts);
    }
    return Language.of(
        switch (key) {
          case "complement" -> regular.get(0).complement();
          case "reverse" -> Languages.reverse(regular.get(0), budget);
          default ->
              regular.stream()
                  .reduce(
                      (left, right) ->
                          key.equals("union")
                              ? Languages.union(left, right, budget)
                              : Languages.intersection(left, right, budget))
                  .orElseThrow();
        });
  }

  @Override
  public Alphabet alphabet() {
    return parts.get(0).alphabet();
  }

  @Override
  public Optional<String> witness(Runs word, Budget budget) {
    Stream<Optional<String>> each =
        parts.stream()
            .map(part -> part.witness(key.equals("reverse") ? word.reversed() : word, budget));
    boolean in =
        key.equals("complement")
            ? each.noneMatch(Optional::isPresent)
            : key.equals("union")
                ? each.anyMatch(Optional::isPresent)
                : each.allMatch(Optional::isPresent);
    return in ? Optional.of("") : Optional.empty();
  }

  @Override
  public boolean isLinear() {
    return parts.stream().allMatch(Language::isLinear);
  }

  @Override
  public Relation membership(List<Power> word, Presburger logic) {
    List<Power> read = new ArrayList<>(word);
    if (key.equals("reverse")) {
      Collections.reverse(read);
    }
    Relation[] each =
        parts.stream().map(part -> part.membership(read, logic)).toArray(Relation[]::new);
    return key.equals("complement")
        ? each[0].not()
        : key.equals("union") ? logic.any(each) : logic.all(each);
  }

  @Override
  public long largestConstant() {
    return parts.stream().mapToLong(Language::largestConstant).max().orElse(0);
  }

  @Override
  public String yaml() {
    return Yaml.field(
        key,
        key.matches("complement|reverse")
            ? parts.get(0).yaml()
            : parts.stream()
                .map(part -> "-" + Yaml.indented(part.yaml()).substring(1))
                .collect(joining()));
  }
}
