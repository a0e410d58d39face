package nerode.intake;

import java.util.Locale;
import java.util.Set;
import nerode.text.Text;

/** The endings of file names that tell a type. Any other dotted part belongs to the name. */
public final class Extensions {
  /**
   * Those that editors and browsers leave inside another, as in q1.jff.txt. Nobody is called so.
   */
  private static final Set<String> INNER =
      Set.copyOf(
          Text.items(
              "jff jflap txt yaml yml json xml csv tsv tikz regex dfa nfa docx pdf png jpg jpeg zip"
                  + " tar html",
              " "));

  private static final Set<String> OUTER =
      Set.copyOf(
          Text.items(
              "text md markdown tex latex pgf dot gv doty fsm fa re rx jf jfl jlp mmd typ py java"
                  + " js ipynb htm rtf doc odt pages xls xlsx ods numbers ppt pptx svg gif bmp tif"
                  + " tiff webp heic heif gz tgz rar 7z dat log bak swp orig tmp",
              " "));

  private Extensions() {}

  /** A name without its extensions: john.doe for john.doe.zip, and q1 for q1.jff.txt. */
  public static String stem(String name) {
    String stem =
        name.endsWith("~") && name.length() > 1 ? name.substring(0, name.length() - 1) : name;
    for (int count = 0; count < 3; count++) {
      int dot = stem.lastIndexOf('.');
      String extension = stem.substring(dot + 1).toLowerCase(Locale.ROOT);
      if (dot <= 0 || !(INNER.contains(extension) || (count == 0 && OUTER.contains(extension)))) {
        break;
      }
      stem = stem.substring(0, dot);
    }
    return stem;
  }
}
