package nerode.lms;

import java.text.DateFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.text.Text;
import nerode.text.Tokens;

/** The dates in Brightspace's folder names, which follow the language of whoever downloads. */
final class Dates {
  private static final String DAY =
      "\\p{L}{3,}\\.? \\d{1,2},? \\d{4}"
          + "|\\d{1,2}\\.? (?:de )?\\p{L}{3,}\\.?,? (?:de )?\\d{4}"
          + "|\\d{4}[-._]\\d\\d?[-._]\\d\\d?|\\d\\d?[-._]\\d\\d?[-._]\\d{4}";
  private static final String TIME =
      "(\\d{1,2})(?: h |\\D)?(\\d\\d)(?:\\h*([AaPp])\\.?\\h?[Mm]\\.?)?";

  /** A date and its time, with three groups of its own for the time. */
  static final String PATTERN = "(?:\\p{L}+\\.?, )?(?:" + DAY + ")(?:[\\h,]+" + TIME + ")?";

  private static final Pattern PARTS = Pattern.compile("(?:.*?)(" + DAY + ")[ ,]+" + TIME);

  private Dates() {}

  /** "Jan 5, 2026 9:00 AM" as "2026-01-05 09:00"; empty for a date that cannot be read for sure. */
  static String sortable(String date) {
    Matcher parts = PARTS.matcher(Text.clean(date).strip());
    if (!parts.matches()) {
      return "";
    }
    int hour = Integer.parseInt(parts.group(2));
    hour =
        parts.group(4) == null ? hour : hour % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
    List<Integer> numbers = new ArrayList<>();
    int month = 0;
    for (Tokens.Token token : Tokens.of(parts.group(1)).list()) {
      if (token.isNumber()) {
        numbers.add(Integer.parseInt(token.text()));
      } else if (token.text().length() >= 3) {
        month = month(token.text());
      }
    }
    List<Integer> ymd =
        month > 0 ? List.of(Collections.max(numbers), month, Collections.min(numbers)) : numbers;
    return ymd.size() == 3 && ymd.get(0) > 1900
        ? String.format(
            Locale.ROOT,
            "%d-%02d-%02d %02d:%s",
            ymd.get(0),
            ymd.get(1),
            ymd.get(2),
            hour,
            parts.group(3))
        : "";
  }

  private static int month(String word) {
    for (String language : List.of("en", "fr", "de", "es", "nl", "pt")) {
      DateFormatSymbols names = DateFormatSymbols.getInstance(Locale.forLanguageTag(language));
      for (int i = 0; i < 12; i++) {
        if (names.getMonths()[i].toLowerCase(Locale.ROOT).startsWith(word)
            || names.getShortMonths()[i].toLowerCase(Locale.ROOT).startsWith(word)) {
          return i + 1;
        }
      }
    }
    return 0;
  }
}
