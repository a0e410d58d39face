package nerode.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.language.set.Language;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Spelling;
import nerode.yaml.YamlNode;

/** The entries of {@code languages:}. Each is read where it is used, over the alphabet there. */
public final class NamedLanguages {
  private final Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
  private final Map<List<?>, Language> known = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> underWay = new LinkedHashSet<>();

  public NamedLanguages(Fields top) {
    for (YamlNode.Entry entry :
        top.get("languages", node -> node.asMapping().entries()).orElse(List.of())) {
      if (entries.putIfAbsent(entry.name(), entry) != null) {
        top.report(entry.key(), "the language " + Text.quote(entry.name()) + " is named twice");
      }
    }
  }

  /**
   * The language that a name stands for, where {@code context} is all else its reading depends on.
   */
  Language get(YamlNode use, String context, Fields.Parser<Language> reader)
      throws UnreadableException {
    String name = use.asText().strip();
    YamlNode.Entry entry = entries.get(name);
    if (entry == null) {
      throw use.error(
          "no language is named "
              + Text.quote(name)
              + "; "
              + Spelling.nearest(name, entries.keySet())
                  .map(near -> "did you mean \"" + near + "\"? Otherwise ")
                  .orElse("")
              + "say what it is, as in {regex: \"a*b*\"} or {file: even.jff}");
    }
    used.add(name);
    Language language = known.get(List.of(name, context));
    if (language == null) {
      if (!underWay.add(name)) {
        throw use.error(
            "a language cannot be built from itself: "
                + String.join(" → ", underWay)
                + " → "
                + name);
      }
      try {
        language = reader.parse(entry.value());
      } finally {
        underWay.remove(name);
      }
      known.put(List.of(name, context), language);
    }
    return language;
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  public List<Flaw> unused() {
    List<Flaw> warnings = new ArrayList<>();
    for (YamlNode.Entry entry : entries.values()) {
      if (!used.contains(entry.name())) {
        String name = Text.quote(entry.name());
        warnings.add(
            entry
                .key()
                .error("the language " + name + " is never used, and so not checked")
                .flaw());
      }
    }
    return warnings;
  }
}
