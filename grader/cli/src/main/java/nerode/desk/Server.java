package nerode.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.assignment.Pack;
import nerode.automata.TooLargeException;
import nerode.intake.Upload;
import nerode.report.Resources;
import nerode.report.SelfCheckPage;
import nerode.submissions.UsageException;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * Serves the desk on the loopback address, to whoever has its token. No path of a request ever
 * names a file: a student's files are asked for by number.
 */
public final class Server implements AutoCloseable {
  static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; connect-src 'self';"
          + " img-src 'self' data:; frame-src 'self'; form-action 'none'; base-uri 'none'";

  private static final String HTML = "text/html; charset=utf-8";
  private static final String PLAIN = "text/plain; charset=utf-8";
  private static final int MOST_FORM_BYTES = 1 << 20;
  private static final Pattern FILE = Pattern.compile("(.+)-file-(\\d{1,6})");

  /** {@code policy} adds to the rule that no other site may frame a reply. */
  @SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
  private record Reply(int status, String type, String policy, byte[] body) {
    static Reply text(int status, String text) {
      return new Reply(status, PLAIN, "sandbox", text.getBytes(UTF_8));
    }

    static Reply page(String html) {
      return new Reply(200, HTML, "", html.getBytes(UTF_8));
    }
  }

  private final HttpServer http;
  private final String root;
  private final CountDownLatch finished = new CountDownLatch(1);

  /** A browser may leave a large file half fetched, which must not hold up the next request. */
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Takes the port at once, so that one in use is known before any grading. */
  public Server(int port) {
    try {
      http =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new UsageException(
          "cannot listen on port " + port + "; choose another with --port, or leave that out");
    }
    byte[] token = new byte[16];
    new SecureRandom().nextBytes(token);
    root = "/" + HexFormat.of().formatHex(token) + "/";
  }

  public void start(Desk desk) {
    http.createContext("/", exchange -> serve(exchange, desk));
    http.setExecutor(threads);
    http.start();
  }

  public String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort() + root;
  }

  public void awaitFinish() throws InterruptedException {
    finished.await();
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }

  private void serve(HttpExchange exchange, Desk desk) throws IOException {
    boolean last = false;
    try (exchange) {
      Reply reply =
          isAllowed(exchange)
              ? answer(exchange, desk)
              : Reply.text(403, "Open the address that nerode review printed.");
      exchange
          .getResponseHeaders()
          .putAll(
              Map.of(
                  "Content-Type",
                  List.of(reply.type),
                  "Content-Security-Policy",
                  List.of("frame-ancestors 'self'; " + reply.policy),
                  "X-Content-Type-Options",
                  List.of("nosniff"),
                  "Referrer-Policy",
                  List.of("same-origin"),
                  "Cross-Origin-Resource-Policy",
                  List.of("same-origin"),
                  "Cache-Control",
                  List.of("no-store")));
      exchange.sendResponseHeaders(reply.status, reply.body.length == 0 ? -1 : reply.body.length);
      exchange.getResponseBody().write(reply.body);
      last = reply.status == 200 && exchange.getRequestURI().getRawPath().equals(root + "finish");
    } finally {
      if (last) {
        finished.countDown();
      }
    }
  }

  /**
   * The host guards against a name that was pointed at this computer, and the origin against
   * another site's page.
   */
  private boolean isAllowed(HttpExchange exchange) {
    String host = String.join(",", exchange.getRequestHeaders().getOrDefault("Host", List.of()));
    String origin =
        String.join(",", exchange.getRequestHeaders().getOrDefault("Origin", List.of()));
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    int port = http.getAddress().getPort();
    return (host.equals("127.0.0.1:" + port) || host.equals("localhost:" + port))
        && (origin.isEmpty()
            ? exchange.getRequestMethod().equals("GET")
            : origin.equals("http://" + host))
        && MessageDigest.isEqual(
            root.getBytes(UTF_8),
            path.substring(0, Math.min(path.length(), root.length())).getBytes(UTF_8));
  }

  private Reply answer(HttpExchange exchange, Desk desk) throws IOException {
    String path = exchange.getRequestURI().getRawPath().substring(root.length());
    byte[] body = exchange.getRequestBody().readNBytes(MOST_FORM_BYTES + 1);
    try {
      synchronized (this) {
        return switch (exchange.getRequestMethod()) {
          case "GET" ->
              get(path, "by=problem".equals(exchange.getRequestURI().getRawQuery()), desk);
          case "POST" ->
              body.length > MOST_FORM_BYTES
                  ? Reply.text(413, "That is too long to save.")
                  : post(path, form(new String(body, UTF_8)), desk);
          default -> Reply.text(405, "The desk has no use for that method.");
        };
      }
    } catch (UsageException e) {
      // Points that were refused are in no row of the file.
      return Reply.text(
          400, String.valueOf(e.getMessage()).replaceFirst("^.*:\\d+: the points", "The points"));
    } catch (RuntimeException e) {
      return Reply.text(500, "Nerode itself failed. Please report this: " + e);
    }
  }

  private static Reply get(String path, boolean byProblem, Desk desk) {
    Matcher file = FILE.matcher(path);
    Spot spot =
        Spot.parse(file.matches() ? requireNonNull(file.group(1)) : path)
            .filter(desk::has)
            .orElse(null);
    if (spot != null) {
      return file.matches()
          ? file(desk.files(spot), Integer.parseInt(file.group(2)))
          : Reply.page(new ItemPage(desk, spot, byProblem).write());
    }
    return switch (path) {
      case "" -> Reply.page(OverviewPage.of(desk));
      case "desk.js" ->
          new Reply(
              200,
              "text/javascript; charset=utf-8",
              "",
              Resources.text("desk/desk.js").getBytes(UTF_8));
      case "status" -> Reply.text(200, Frame.status(desk));
      case "editor" ->
          Reply.page(
              SelfCheckPage.of(
                  desk.report.assignment(),
                  Pack.open(desk.report.assignment()),
                  desk.report.layout(),
                  false));
      default -> Reply.text(404, "There is no such page.");
    };
  }

  /**
   * Only pictures and PDFs are sent as what they are. The browser's PDF viewer does not start in a
   * sandbox.
   */
  private static Reply file(List<Upload> files, int number) {
    if (number >= files.size()) {
      return Reply.text(404, "There is no such file.");
    }
    try {
      byte[] bytes = files.get(number).content().read();
      String type = FileView.type(bytes);
      return new Reply(
          200,
          type.isEmpty() ? "application/octet-stream" : type,
          type.equals(FileView.PDF) ? "" : "sandbox; default-src 'none'",
          bytes);
    } catch (UnreadableException | TooLargeException e) {
      return Reply.text(404, "This file cannot be opened.");
    }
  }

  /** The reply is the address to go to. */
  private static Reply post(String path, Map<String, String> form, Desk desk) {
    switch (path) {
      case "undo" -> {
        return Reply.text(
            200, desk.undo().address() + ("problem".equals(form.get("by")) ? "?by=problem" : ""));
      }
      case "names" -> {
        desk.namesHidden = !desk.namesHidden;
        return Reply.text(200, "");
      }
      case "finish" -> {
        desk.reread();
        desk.reporter.catchUp();
        return Reply.text(200, desk.reporter.outcome().summary());
      }
      default -> {
        return Spot.parse(path)
            .filter(desk::has)
            .map(spot -> Reply.text(200, new Decider(desk, spot, form).decide()))
            .orElse(Reply.text(404, "There is no such page."));
      }
    }
  }

  private static Map<String, String> form(String body) {
    Map<String, String> form = new HashMap<>();
    for (String field : Text.items(body, "&")) {
      List<String> sides = Text.split(field, '=');
      form.put(sides.get(0), sides.size() > 1 ? URLDecoder.decode(sides.get(1), UTF_8) : "");
    }
    return form;
  }
}
