package nerode.assignment;

/** SHA-256. The JVM and the browser each bring their own. */
public interface Hasher {
  /** The digest of the text in UTF-8, as 64 small hexadecimal digits. */
  String sha256(String text);
}
