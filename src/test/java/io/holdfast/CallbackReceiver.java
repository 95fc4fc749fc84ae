package io.holdfast;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A receiver of callbacks on loopback, which keeps what it is sent. */
public final class CallbackReceiver implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, List<Call>> calls = new ConcurrentHashMap<>();

  /** One request, and the status that it was answered with. */
  public record Call(URI target, Headers headers, byte[] body, int status) {
    public JsonNode job() {
      return JsonMapper.shared().readTree(body);
    }
  }

  /** Chooses the status of a reply. It may set headers, and may block. */
  public interface Behaviour {
    int answer(HttpExchange exchange, int earlierCalls) throws InterruptedException;
  }

  public CallbackReceiver(Behaviour behaviour) {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1000);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", exchange -> handle(exchange, behaviour));
    server.start();
  }

  public String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  /** The query parameter that asks for a callback to this address. */
  public static String parameter(String address) {
    return "callback=" + URLEncoder.encode(address, UTF_8);
  }

  /** The calls that have been answered for the job at this path. */
  public List<Call> callsOf(String jobPath) {
    return List.copyOf(calls.getOrDefault(jobPath, List.of()));
  }

  public boolean isUncalled() {
    return calls.isEmpty();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange, Behaviour behaviour) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestBody().readAllBytes();
      String job = "/jobs/" + exchange.getRequestHeaders().getFirst("webhook-id");
      List<Call> earlier = calls.computeIfAbsent(job, absent -> new CopyOnWriteArrayList<>());
      int status = behaviour.answer(exchange, earlier.size());
      earlier.add(new Call(exchange.getRequestURI(), exchange.getRequestHeaders(), body, status));
      exchange.sendResponseHeaders(status, -1);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }
}
