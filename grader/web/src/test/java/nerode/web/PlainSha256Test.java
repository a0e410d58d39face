package nerode.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class PlainSha256Test {
  @Test
  void agreesWithTheJdkAtEveryLengthAroundTheBlockSize() throws NoSuchAlgorithmException {
    for (int length = 0; length < 200; length++) {
      String text = "0123456789ε".repeat(20).substring(0, length);
      assertThat(new PlainSha256().sha256(text))
          .isEqualTo(
              HexFormat.of()
                  .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8))));
    }
  }
}
