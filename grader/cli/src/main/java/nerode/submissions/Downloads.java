package nerode.submissions;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.intake.Extensions;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Opens folders and zips, and keeps the zips open until grading is over. */
public final class Downloads implements Closeable {
  /** A zip that holds a whole class is copied out of its wrapper, up to this size. */
  private static final long MOST_INNER_BYTES = 2L << 30;

  private static final int MOST_INNER_ZIPS = 12;

  private final List<Closeable> toClose = new ArrayList<>();

  /**
   * The download at a path, and any that are zipped up inside it.
   *
   * @param ofLms whether a path is one that an LMS gives a student's file
   */
  public List<Download> open(Path path, Predicate<String> ofLms) {
    try {
      Download outer =
          Files.isDirectory(path) ? Download.ofFolder(path) : zip(path, Disk.name(path));
      List<Download> all = new ArrayList<>();
      List<Entry> rest = new ArrayList<>();
      // A class has a few zips at most; many of them are one for each student.
      boolean mayWrap =
          outer.files().size() <= MOST_INNER_ZIPS
              && outer.files().stream().noneMatch(entry -> ofLms.test(entry.path()));
      for (Entry entry : outer.files()) {
        Optional<Download> inner = mayWrap && entry.isNamedZip() ? inner(entry) : Optional.empty();
        if (inner.isPresent()
            && isClass(inner.get(), outer.files().size() == 1 && outer.zipped(), ofLms)) {
          all.add(inner.get());
        } else {
          rest.add(entry);
        }
      }
      if (all.isEmpty() || !rest.isEmpty()) {
        all.add(new Download(outer.name(), outer.zipped(), rest, outer.folders()));
      }
      return all;
    } catch (NoSuchFileException | AccessDeniedException e) {
      throw new UsageException("cannot read " + path, e);
    } catch (IOException e) {
      throw new UsageException(
          path + " is neither a folder nor a whole zip; if it was downloaded, download it again");
    } catch (TooLargeException e) {
      throw new UsageException(path + " is too large: it has " + e.getMessage());
    }
  }

  private static boolean isClass(Download inner, boolean alone, Predicate<String> ofLms) {
    long claimed = inner.files().stream().filter(entry -> ofLms.test(entry.path())).count();
    long folders =
        inner.files().stream()
            .map(entry -> entry.path().substring(0, entry.path().lastIndexOf('/') + 1))
            .distinct()
            .count();
    return (claimed > 0 && 2 * claimed >= inner.files().size()) || (alone && folders > 1);
  }

  private Download zip(Path file, String name) throws IOException {
    Files.size(file); // Tells a missing file from a broken one.
    ZipFile zip = ZipFile.builder().setPath(file).get();
    toClose.add(zip);
    return Download.of(Extensions.stem(name), true, Zips.entries(zip, Limits.CLASS_FILES));
  }

  private Optional<Download> inner(Entry entry) {
    try (InputStream in = entry.opener().open()) {
      Path copy = Files.createTempFile("nerode", ".zip");
      toClose.add(() -> Files.deleteIfExists(copy));
      try (OutputStream out = Files.newOutputStream(copy)) {
        IOUtils.copyLarge(in, out, 0, Math.min(entry.size(), MOST_INNER_BYTES));
      }
      return Optional.of(zip(copy, entry.name()));
    } catch (IOException | TooLargeException e) {
      return Optional.empty(); // It is then some student's zip, and is reported as that.
    }
  }

  @Override
  public void close() throws IOException {
    for (int i = toClose.size() - 1; i >= 0; i--) {
      toClose.get(i).close();
    }
  }
}
