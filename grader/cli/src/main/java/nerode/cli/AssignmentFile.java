package nerode.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.automata.Limits;
import nerode.format.Answers;
import nerode.grading.Grader;
import nerode.language.Sources;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;
import nerode.text.Decoder;
import nerode.text.Flaw;
import nerode.text.UnreadableException;

/**
 * An assignment or pack read from disk.
 *
 * @param references the files that it refers to, with their bytes
 */
record AssignmentFile(
    Path path,
    String text,
    Decoder.Encoding encoding,
    Assignment assignment,
    Map<Path, byte[]> references) {
  static final Answers ANSWERS = new Answers(new Stax());

  /** Fails with all the errors in the file. */
  static AssignmentFile read(Path path) {
    Path folder = requireNonNull(path.toAbsolutePath().normalize().getParent());
    Map<Path, byte[]> references = new TreeMap<>();
    Sources.Folder beside =
        relative -> {
          if (relative.startsWith("/") || relative.matches("[A-Za-z]:.*|.*\\p{Cntrl}.*")) {
            throw new UnreadableException(
                "give the path from the assignment's own folder, so that it works on any machine",
                0);
          }
          Path file = Disk.resolve(folder, relative.replace('\\', '/')).normalize();
          try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            references.put(file, bytes);
            return bytes;
          } catch (IOException e) {
            throw new UnreadableException(UsageException.reason(e), 0);
          }
        };
    try {
      byte[] bytes = Disk.read(path, Limits.FILE_BYTES);
      String text = Decoder.decode(bytes);
      if (text.startsWith("<!DOCTYPE html>")) {
        throw new UsageException(
            path
                + " is a web page. Open it in a browser; in a terminal, Nerode needs the .yaml"
                + " file.");
      }
      return new AssignmentFile(
          path, text, Decoder.encoding(bytes), Assignment.read(text, beside, ANSWERS), references);
    } catch (UnreadableException e) {
      throw new UsageException(e.flaw().in(path.toString()));
    } catch (InvalidAssignmentException e) {
      throw new UsageException(
          e.flaws().stream().map(flaw -> flaw.in(path.toString())).collect(joining("\n")));
    }
  }

  /** For the commands that need the references. Prints the assignment's warnings. */
  static AssignmentFile readForStaff(Path path, Console console) {
    AssignmentFile file = read(path);
    if (file.assignment.isSealed()) {
      throw new UsageException(
          path
              + " is a sealed pack, which only check can use; give the assignment that it was made"
              + " from");
    }
    console.warnOfCodePage(path, file.encoding);
    file.assignment
        .warnings()
        .forEach(
            flaw ->
                console.warn(
                    new Flaw("warning: " + flaw.reason(), flaw.line(), flaw.column(), "")
                        .in(path.toString())));
    return file;
  }

  Grader grader() {
    return new Grader(assignment);
  }

  /** The assignment and the files it refers to. */
  List<Path> inputs() {
    return Stream.concat(Stream.of(path), references.keySet().stream()).toList();
  }
}
