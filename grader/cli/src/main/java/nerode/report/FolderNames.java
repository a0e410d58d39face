package nerode.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.submissions.Student;
import nerode.text.Sha256;

/** A folder name for each student that is safe, and distinct, on Linux, macOS and Windows. */
final class FolderNames {
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N} _.,@+()'~=-]|^[. ]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");
  private static final int LONGEST = 50;

  private FolderNames() {}

  /** The id itself where that will do; else what can be kept of it, with part of its hash. */
  static List<String> of(List<Student> students) {
    Set<String> taken = new HashSet<>();
    List<String> folders = new ArrayList<>();
    for (Student student : students) {
      String id = student.id();
      String kept =
          id.codePointCount(0, id.length()) > LONGEST
              ? id.substring(0, id.offsetByCodePoints(0, LONGEST))
              : id;
      String safe =
          (DEVICE.matcher(kept).matches() ? "_" : "") + UNSAFE.matcher(kept).replaceAll("_");
      String folder = safe;
      for (int n = 0;
          (n == 0 && (!safe.equals(id) || id.isEmpty())) || !taken.add(fold(folder));
          n++) {
        folder = safe + "-" + Sha256.of(id + "/" + n).substring(0, 6);
      }
      folders.add(folder);
    }
    return folders;
  }

  private static String fold(String name) {
    return Normalizer.normalize(
        name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
  }
}
