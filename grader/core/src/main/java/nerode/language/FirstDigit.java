package nerode.language;

import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;

/** Which end of a numeral is read first. */
enum FirstDigit {
  MOST_SIGNIFICANT,
  LEAST_SIGNIFICANT;

  static final Option OPTION =
      new Option("first_digit", Shape.choice(values()), "Which end is read first.");

  static FirstDigit of(Fields fields) {
    return fields
        .get("first_digit", value -> Fields.choice(value, values()))
        .orElse(MOST_SIGNIFICANT);
  }
}
