package nerode.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.IntStream;
import nerode.assignment.Hasher;

/**
 * SHA-256 (FIPS 180-4). TeaVM has no MessageDigest, and the browser's own answers only
 * asynchronously, and not to every page opened from disk.
 */
final class PlainSha256 implements Hasher {
  private static final int[] INITIAL = new int[8];
  private static final int[] ROUNDS = new int[64];

  static {
    // The constants are the first 32 bits after the point of the square and cube roots of primes.
    int found = 0;
    for (int n = 2; found < ROUNDS.length; n++) {
      int candidate = n;
      if (IntStream.range(2, n).noneMatch(divisor -> candidate % divisor == 0)) {
        if (found < INITIAL.length) {
          INITIAL[found] = fraction(Math.sqrt(n));
        }
        ROUNDS[found++] = fraction(Math.pow(n, 1.0 / 3));
      }
    }
  }

  private static int fraction(double root) {
    return (int) (long) ((root - Math.floor(root)) * 4294967296.0);
  }

  @Override
  public String sha256(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int[] words = new int[(bytes.length + 8) / 64 * 16 + 16];
    for (int i = 0; i <= bytes.length; i++) {
      words[i / 4] |= (i < bytes.length ? bytes[i] & 0xFF : 0x80) << (24 - 8 * (i % 4));
    }
    words[words.length - 2] = bytes.length >>> 29;
    words[words.length - 1] = bytes.length << 3;
    int[] hash = INITIAL.clone();
    for (int block = 0; block < words.length; block += 16) {
      compress(hash, Arrays.copyOf(Arrays.copyOfRange(words, block, block + 16), ROUNDS.length));
    }
    StringBuilder hex = new StringBuilder();
    for (int i = 0; i < 64; i++) {
      hex.append(Character.forDigit((hash[i / 8] >>> (28 - 4 * (i % 8))) & 15, 16));
    }
    return hex.toString();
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
    Arrays.setAll(hash, i -> hash[i] + v[i]);
  }

  private static int rotations(int word, int one, int other) {
    return Integer.rotateRight(word, one) ^ Integer.rotateRight(word, other);
  }
}
