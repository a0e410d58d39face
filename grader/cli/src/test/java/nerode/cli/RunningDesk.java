package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code nerode review} in a process of its own, which a test may kill. */
record RunningDesk(Process process, URI address) implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  static RunningDesk start(Object... args) throws IOException {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            Sandbox.JAVA,
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "review",
                            "--no-browser"),
                        Stream.of(args).map(String::valueOf))
                    .toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String line =
        process
            .inputReader(UTF_8)
            .lines()
            .filter(printed -> printed.contains("http://"))
            .findFirst()
            .orElseThrow();
    return new RunningDesk(process, URI.create(line.substring(line.indexOf("http://"))));
  }

  String origin() {
    return "http://" + address.getAuthority();
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return CLIENT.send(
        HttpRequest.newBuilder(address.resolve(path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Fields are names and values in turn. */
  HttpResponse<String> post(String path, String... fields)
      throws IOException, InterruptedException {
    String form =
        IntStream.range(0, fields.length / 2)
            .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
            .collect(Collectors.joining("&"));
    return CLIENT.send(
        HttpRequest.newBuilder(address.resolve(path))
            .header("Origin", origin())
            .POST(HttpRequest.BodyPublishers.ofString(form))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Returns the address that the desk goes to next. */
  String decide(String path, String... fields) throws IOException, InterruptedException {
    HttpResponse<String> reply = post(path, fields);
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    return reply.body();
  }

  /** The status of a request with exactly these headers, which the JDK's client would not send. */
  int status(String request, String... headers) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\n"
                      + String.join("\r\n", headers)
                      + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
