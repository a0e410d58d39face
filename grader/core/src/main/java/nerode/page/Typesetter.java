package nerode.page;

import java.util.Optional;

/** Sets TeX's mathematics. */
public interface Typesetter {
  /**
   * The content of a MathML {@code math} element, with all text escaped; empty if the TeX cannot be
   * set.
   */
  Optional<String> mathMl(String tex);
}
