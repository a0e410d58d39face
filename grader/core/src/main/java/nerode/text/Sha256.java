package nerode.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * SHA-256 (FIPS 180-4), for seals and group ids. TeaVM has no MessageDigest, and the browser's own
 * answers only asynchronously. The JVM uses this one too, since the JDK's is slow to start.
 */
public final class Sha256 {
  private static final int[] INITIAL = new int[8];
  private static final int[] ROUNDS = new int[64];

  static {
    // The constants are the first 32 bits after the point of the square and cube roots of primes.
    for (int n = 2, found = 0; found < ROUNDS.length; n++) {
      if (isPrime(n)) {
        if (found < INITIAL.length) {
          INITIAL[found] = fraction(Math.sqrt(n));
        }
        ROUNDS[found++] = fraction(Math.pow(n, 1.0 / 3));
      }
    }
  }

  private Sha256() {}

  private static boolean isPrime(int n) {
    for (int divisor = 2; divisor * divisor <= n; divisor++) {
      if (n % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  private static int fraction(double root) {
    return (int) (long) ((root - Math.floor(root)) * 4294967296.0);
  }

  /** The digest of a text in UTF-8. */
  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** The digest as 64 small hexadecimal digits. */
  public static String of(byte[] bytes) {
    int[] words = new int[(bytes.length + 8) / 64 * 16 + 16];
    for (int i = 0; i <= bytes.length; i++) {
      words[i / 4] |= (i < bytes.length ? bytes[i] & 0xFF : 0x80) << (24 - 8 * (i % 4));
    }
    words[words.length - 2] = bytes.length >>> 29;
    words[words.length - 1] = bytes.length << 3;
    int[] hash = INITIAL.clone();
    int[] schedule = new int[ROUNDS.length];
    for (int block = 0; block < words.length; block += 16) {
      System.arraycopy(words, block, schedule, 0, 16);
      compress(hash, schedule);
    }
    char[] hex = new char[64];
    for (int i = 0; i < hex.length; i++) {
      hex[i] = Character.forDigit((hash[i / 8] >>> (28 - 4 * (i % 8))) & 15, 16);
    }
    return new String(hex);
  }

  private static void compress(int[] hash, int[] schedule) {
    for (int t = 16; t < ROUNDS.length; t++) {
      int early = schedule[t - 15];
      int late = schedule[t - 2];
      schedule[t] =
          schedule[t - 16]
              + (rotations(early, 7, 18) ^ (early >>> 3))
              + schedule[t - 7]
              + (rotations(late, 17, 19) ^ (late >>> 10));
    }
    int[] v = hash.clone();
    for (int t = 0; t < ROUNDS.length; t++) {
      int first =
          v[7]
              + (rotations(v[4], 6, 11) ^ Integer.rotateRight(v[4], 25))
              + ((v[4] & v[5]) ^ (~v[4] & v[6]))
              + ROUNDS[t]
              + schedule[t];
      int second =
          (rotations(v[0], 2, 13) ^ Integer.rotateRight(v[0], 22))
              + ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
      System.arraycopy(v, 0, v, 1, 7);
      v[4] += first;
      v[0] = first + second;
    }
    for (int i = 0; i < hash.length; i++) {
      hash[i] += v[i];
    }
  }

  private static int rotations(int word, int one, int other) {
    return Integer.rotateRight(word, one) ^ Integer.rotateRight(word, other);
  }
}
