package nerode.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class Sha256Test {
  @Test
  void agreesWithTheJdkAtEveryLengthAroundTheBlockSize() throws NoSuchAlgorithmException {
    for (int length = 0; length < 200; length++) {
      String text = "0123456789ε".repeat(20).substring(0, length);
      assertThat(Sha256.of(text))
          .isEqualTo(
              HexFormat.of()
                  .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8))));
    }
  }
}
