package nerode.format;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.yaml.Yaml;

/** The formats that an automaton can be written in. Each reads back to the same automaton. */
public enum Format {
  YAML,
  JFF,
  DOT,
  TIKZ,
  TABLE;

  /**
   * Writes a machine. A name that the format cannot hold is replaced.
   *
   * @param positions one for each state; asked for only by the formats that place states
   */
  public String write(Machine machine, Supplier<List<Point>> positions) {
    return switch (this) {
      case YAML -> new Writers(machine).yaml();
      case JFF -> new Writers(machine).jff(positions.get(), Map.of());
      case DOT -> new Writers(machine).dot();
      case TIKZ -> new Writers(machine).tikz(positions.get());
      case TABLE -> new Writers(machine.withoutWords()).table();
    };
  }

  /** A machine as an assignment names one. */
  public static String asReference(Machine machine) {
    return Yaml.field("automaton", YAML.write(machine, List::of));
  }

  /** As JFLAP saves a machine with bent arrows, each known by its two ends. */
  public static String jff(
      Machine machine, List<Point> positions, Map<List<Integer>, Point> controls) {
    return new Writers(machine).jff(positions, controls);
  }
}
