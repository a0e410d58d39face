package nerode.yaml;

import java.util.ArrayList;
import java.util.List;

/** A key that a mapping may have. Options drive both the check of keys and the editors' schema. */
public record Option(String key, Shape shape, String about) {
  public static List<Option> joined(List<Option> options, List<Option> more) {
    List<Option> all = new ArrayList<>(options);
    all.addAll(more);
    return List.copyOf(all);
  }
}
