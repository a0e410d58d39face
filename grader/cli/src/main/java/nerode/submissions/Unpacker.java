package nerode.submissions;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.intake.Upload;
import nerode.text.FileTypes;
import nerode.text.UnreadableException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Reads one student's files into memory, with their zips opened, within the limits for a student.
 */
public final class Unpacker {
  /** Enough to tell what a file is. */
  private static final int HEAD = 1 << 16;

  private final List<Upload> uploads = new ArrayList<>();
  private long bytesRead;

  private final boolean whole;

  private Unpacker(boolean whole) {
    this.whole = whole;
  }

  /**
   * With all of each photo and PDF, for a person to look at. Grading needs only their first bytes.
   */
  public static List<Upload> whole(List<Entry> entries) {
    return unpack(entries, true);
  }

  public static List<Upload> unpack(List<Entry> entries) {
    return unpack(entries, false);
  }

  private static List<Upload> unpack(List<Entry> entries, boolean whole) {
    Unpacker unpacker = new Unpacker(whole);
    unpacker.addAll(entries, "", "", 0);
    unpacker.uploads.sort((one, other) -> one.path().compareTo(other.path()));
    return unpacker.uploads;
  }

  /** Just the uploads that get one path, without reading the student's other files. */
  public static List<Upload> unpack(List<Entry> entries, String path) {
    List<Entry> holders =
        entries.stream().filter(entry -> path.startsWith(composed(entry.path()))).toList();
    return unpack(holders).stream().filter(upload -> upload.path().equals(path)).toList();
  }

  /** macOS takes accented letters apart. */
  static String composed(String path) {
    for (int i = 0; i < path.length(); i++) {
      if (path.charAt(i) > 127) {
        return Normalizer.normalize(path, Normalizer.Form.NFC);
      }
    }
    return path;
  }

  private void addAll(List<Entry> entries, String prefix, String labelPrefix, int depth) {
    List<Entry> ordered = new ArrayList<>(entries);
    ordered.sort(Unpacker::compareCost);
    for (Entry entry : ordered) {
      if (entry.path().endsWith("/")) {
        continue;
      }
      Entry file =
          new Entry(
              composed(prefix + entry.path()),
              composed(labelPrefix + entry.label()),
              entry.size(),
              entry.opener());
      if (entry.isBackup()) {
        // With no original beside it, it may be all that the student has.
        if (entries.stream()
            .noneMatch(other -> !other.isBackup() && other.base().equals(entry.base()))) {
          refuse(file, "it is named like a backup or a hidden file");
        }
        continue;
      }
      try {
        add(file, depth);
      } catch (IOException e) {
        refuse(file, UsageException.reason(e));
      } catch (TooLargeException e) {
        keep(
            file,
            () -> {
              throw e;
            });
      }
    }
  }

  /** Small files first and zips last, so that whatever exhausts the limits costs nothing else. */
  private static int compareCost(Entry one, Entry other) {
    int order = Boolean.compare(one.isNamedZip(), other.isNamedZip());
    return order != 0 ? order : Long.compare(one.size(), other.size());
  }

  private void add(Entry entry, int depth) throws IOException {
    Limits.check(
        uploads.size() + 1L, Limits.STUDENT_FILES, "files, together with this student's others");
    byte[] bytes = read(entry, HEAD);
    if (FileTypes.isZip(bytes)) {
      Limits.check(depth + 1L, Limits.ZIP_NESTING, "zips inside one another");
      Limits.check(entry.size(), Limits.STUDENT_BYTES, "bytes");
      addZip(bytes.length > HEAD ? read(entry, Limits.STUDENT_BYTES) : bytes, entry, depth);
    } else if (bytes.length > HEAD
        && (FileTypes.describe(bytes).isEmpty()
            || (FileTypes.startsWith(bytes, 0, "PK") && entry.size() <= Limits.FILE_BYTES))) {
      Limits.check(entry.size(), Limits.FILE_BYTES, "bytes");
      byte[] whole = read(entry, Limits.FILE_BYTES);
      keep(entry, () -> whole);
    } else {
      byte[] kept = whole && bytes.length > HEAD ? read(entry, Limits.STUDENT_BYTES) : bytes;
      keep(entry, () -> kept);
    }
  }

  private byte[] read(Entry entry, int limit) throws IOException {
    Limits.check(
        bytesRead, Limits.STUDENT_BYTES, "bytes, together with this student's other files");
    byte[] bytes = entry.read(limit);
    // A zip's own bytes are let go once its files are read.
    bytesRead += FileTypes.isZip(bytes) ? bytes.length / 4 : bytes.length;
    return bytes;
  }

  private void addZip(byte[] bytes, Entry file, int depth) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<Entry> entries = Zips.entries(zip, Limits.STUDENT_FILES);
      if (entries.stream().allMatch(entry -> entry.path().endsWith("/"))) {
        refuse(file, "this zip holds no files");
      }
      addAll(entries, file.path() + "/", file.label() + "/", depth + 1);
    } catch (TooLargeException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      refuse(file, "this zip is damaged or cut off");
    }
  }

  private void refuse(Entry file, String reason) {
    keep(
        file,
        () -> {
          throw new UnreadableException(reason, 0);
        });
  }

  private void keep(Entry file, Upload.Content content) {
    uploads.add(new Upload(file.path(), file.label(), content));
  }
}
