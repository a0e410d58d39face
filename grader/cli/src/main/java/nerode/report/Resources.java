package nerode.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The style sheets, scripts and templates inside the jar. */
public final class Resources {
  private static final Map<String, String> LOADED = new ConcurrentHashMap<>();

  private Resources() {}

  public static String text(String name) {
    return LOADED.computeIfAbsent(name, Resources::load);
  }

  private static String load(String name) {
    try (InputStream in =
        requireNonNull(
            // The class would first search all of the JDK's modules.
            Resources.class
                .getModule()
                .getResourceAsStream(name.startsWith("/") ? name : "/nerode/" + name),
            name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The modules of a folder as one script, since a page that is one file cannot import. Their
   * top-level names must differ.
   */
  public static String modules(String folder, List<String> names) {
    return names.stream()
        .map(
            name ->
                text(folder + "/" + name + ".js")
                    .replaceAll("(?m)^(?:import [^;]*+;\n|export )", ""))
        .collect(joining("\n"));
  }
}
