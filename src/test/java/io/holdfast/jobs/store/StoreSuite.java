package io.holdfast.jobs.store;

import static io.holdfast.HttpTarget.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.SampleRequests;
import io.holdfast.engine.Engine;
import io.holdfast.engine.model.RunControl;
import io.holdfast.input.InputLimits;
import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.InvalidInputException.Fault;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.Question;
import io.holdfast.input.Request;
import io.holdfast.input.RequestReader;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.QueueLimit;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.admission.Uploads;
import io.holdfast.jobs.store.Submissions.Receipt;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.format.Answer;
import io.holdfast.jobs.store.format.RequestFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.DataAccessException;

/** What the store promises, on any database. */
abstract class StoreSuite {
  private static final int CAPACITY = 5;

  @TempDir Path directory;
  Database database;
  JobStore store;
  private Uploads uploads;
  private Submissions submissions;

  /** The URL of an empty database, or null for the embedded one. */
  abstract String newDatabase();

  @BeforeEach
  void open() {
    use(new Database(newDatabase(), directory, connections -> {}));
    var plenty = new Limit(1L << 32, "plenty");
    uploads = new Uploads(directory, plenty, new MemoryBudget(plenty, Duration.ZERO));
  }

  /** Goes on with another database. */
  void use(Database other) {
    if (database != null) {
      database.close();
    }
    database = other;
    store = new JobStore(database);
    submissions = new Submissions(database, new QueueLimit(CAPACITY), 1);
  }

  @AfterEach
  void close() {
    database.close();
  }

  @Test
  void aLargeRequestAndItsResultComeBackExactly() throws IOException {
    String body = SampleRequests.uniform(50_000, "\"k\":6,\"l\":2,\"improve\":false");
    String id = submit("a", body, null).job().id();
    Claim claim = taken(id, 2);
    try (Upload upload = claim.request(uploads)) {
      assertThat(upload.content()).hasContent(body);
    }
    Answer answer = solve(body);
    assertThat(claim.succeed(answer)).isTrue();

    Answer stored = store.answer(job(id)).orElseThrow();
    assertThat(stored).usingRecursiveComparison().isEqualTo(answer);
    assertThat(stored.labels().sites().coordinates())
        .isSameAs(stored.labels().points().coordinates());
    assertThat(count("chunks WHERE slot = 0")).as("the request is erased").isZero();
  }

  @Test
  void aStaleRunChangesNothingOnceALaterOneHasStarted() {
    String id = submit("a");
    Claim stale = taken(id, 2);
    Claim later = taken(id, 4);
    stale.report(new Standing("search", 1.0, 1.0));
    stale.release(false);
    assertThat(stale.take()).isFalse();
    assertThat(stale.succeed(solve(SampleRequests.TINY))).isFalse();
    assertThat(stale.refuse(Failure.internal("stale"))).isFalse();
    assertThat(later.job().orElseThrow())
        .extracting(Job::status, Job::standing, Job::attempts)
        .containsExactly(Job.Status.RUNNING, Standing.READING, 2);
    assertThat(count("chunks WHERE slot > 0")).isZero();
  }

  @Test
  void aJobThatHasEndedNeverChanges() {
    String id = submit("a");
    Claim claim = taken(id, 2);
    Answer answer = solve(SampleRequests.TINY);
    claim.succeed(answer);
    Job ended = job(id);
    assertThat(claim.succeed(solve(SampleRequests.uniform(9, "\"k\":1,\"l\":1")))).isFalse();
    assertThat(claim.fail(Failure.internal("late"))).isFalse();
    assertThat(claim(id, 4).take()).isFalse();
    store.requestStop(id);
    assertThat(job(id)).isEqualTo(ended);
    assertThat(store.answer(ended).orElseThrow()).usingRecursiveComparison().isEqualTo(answer);
  }

  @Test
  void aFailureKeepsAnyText() {
    String id = submit("a");
    var failure =
        new Failure(422, "infeasible", "'); DROP TABLE jobs; \0 ä", List.of(new Fault("/k", "\"")));
    taken(id, 2).fail(failure);
    assertThat(job(id).failure()).isEqualTo(failure);
  }

  @Test
  void simultaneousRepeatsOfAKeyGiveOneJob() {
    List<Receipt> receipts = atOnce(8, () -> submit("a", SampleRequests.TINY, "key"));
    assertThat(receipts).filteredOn(Receipt::isNew).hasSize(1);
    assertThat(receipts)
        .extracting(each -> each.job().id())
        .containsOnly(receipts.get(0).job().id());
    assertThat(count("chunks")).isEqualTo(1);
    assertThat(submit("b", SampleRequests.TINY, "key").isNew()).isTrue();
    assertThatThrownBy(() -> submit("a", "{}", "key")).hasMessageContaining("another request");
  }

  @Test
  void simultaneousSubmissionsCannotOverfillTheQueue() {
    List<Boolean> accepted =
        atOnce(
            12,
            () -> {
              try {
                return submit("a", SampleRequests.TINY, null).isNew();
              } catch (Refusal full) {
                return false;
              }
            });
    assertThat(accepted).filteredOn(yes -> yes).hasSize(CAPACITY + 1);
    assertThat(count("scheduled_tasks")).isEqualTo(CAPACITY + 1);
    assertThat(submit("b", SampleRequests.TINY, null).isNew()).isTrue();
  }

  @Test
  void anExpiredJobIsGoneAtOnceAndFreesItsKey() {
    String id = submit("a", SampleRequests.TINY, "key").job().id();
    var claim = new Claim(database, id, 2, Duration.ZERO);
    claim.take();
    claim.succeed(solve(SampleRequests.TINY));
    assertThat(store.find(id)).isEmpty();
    String next = submit("a", "{}", "key").job().id();
    database.update("INSERT INTO chunks VALUES ('orphan', 0, 0, 0, ?)", new byte[1]);
    store.sweep();
    assertThat(List.of(count("jobs"), count("chunks"))).containsOnly(1);
    assertThat(store.find(next)).isPresent();
  }

  @Test
  void deletingLeavesNothingEvenIfARunThenFinishes() {
    String id = submit("a");
    Claim claim = taken(id, 2);
    assertThat(store.delete(id)).isTrue();
    assertThat(claim.succeed(solve(SampleRequests.TINY))).isFalse();
    assertThat(List.of(count("jobs"), count("chunks"), count("scheduled_tasks"))).containsOnly(0);
    assertThat(store.delete(id)).isFalse();
  }

  @Test
  void formatsOfANewerReleaseAreLeftToIt() {
    String id = submit("a");
    taken(id, 2).succeed(solve(SampleRequests.TINY));
    database.update("UPDATE jobs SET request_format = 99, result_format = 99");
    assertThat(Claim.canRead(job(id))).isFalse();
    assertThatThrownBy(() -> store.answer(job(id))).hasMessageContaining("newer release");
  }

  @Test
  void aRequestOfTheFirstFormatIsReadAsItWasMeant() throws IOException {
    Claim claim = taken(submit("a"), 2);
    for (int format : List.of(RequestFormat.VERSION, 1)) {
      database.update("UPDATE jobs SET request_format = ?", format);
      try (Upload upload = claim.request(uploads)) {
        assertThat(upload.raw().asOfFirstRelease()).isEqualTo(format == 1);
      }
    }
  }

  @Test
  void callersJobsStartInTurn() {
    List<String> ids = Stream.of("a", "a", "a", "b", "b").map(this::submit).toList();
    List<String> order = runQueue(5);
    assertThat(order.subList(0, 2)).containsExactlyInAnyOrder(ids.get(0), ids.get(3));
    assertThat(order.subList(2, 4)).containsExactlyInAnyOrder(ids.get(1), ids.get(4));
  }

  @Test
  void aJobWhoseInstanceDiedRunsAgainWithAHigherFence() {
    String id = submit("a");
    database.update(
        "UPDATE scheduled_tasks SET picked = TRUE, version = 2, last_heartbeat = execution_time");
    taken(id, 2);
    assertThat(runQueue(1)).containsExactly(id);
    assertThat(job(id).attempts()).isEqualTo(2);
  }

  @Test
  void aRefusedStatementIsNoOutage() {
    assertThatThrownBy(
            () ->
                database.inTransaction(() -> database.update("INSERT INTO jobs (id) VALUES ('a')")))
        .isInstanceOf(DataAccessException.class);
    assertThat(database.isWritable()).isTrue();
    assertThat(store.find(submit("a"))).isPresent();
  }

  @Test
  void aColumnThatANewerReleaseAddsChangesNothing() {
    String id = submit("a");
    // PostgreSQL's driver prepares a statement on the server from its fifth use.
    List<Job> before = Stream.generate(() -> job(id)).limit(12).toList();
    database.update("ALTER TABLE jobs ADD COLUMN novelty TEXT");
    assertThat(database.inTransaction(() -> job(id))).isEqualTo(before.get(0));
    assertThat(store.find(submit("a"))).isPresent();
  }

  @Test
  void aKeyIsTheSameWithAndWithoutQuotes() {
    for (List<String> pair :
        List.of(
            List.of("k1", "\"k1\""), List.of("\"k2\"", "k2"), List.of("a\"\\", "\"a\\\"\\\\\""))) {
      assertThat(submit("a", SampleRequests.TINY, pair.get(0)).isNew()).isTrue();
      assertThat(submit("a", SampleRequests.TINY, pair.get(1)).isNew()).isFalse();
      assertThatThrownBy(() -> submit("a", "{}", pair.get(1))).hasMessageContaining("another");
    }
    assertThat(submit("a", SampleRequests.TINY, "\"\\\"k1\\\"\"").isNew()).isTrue();
  }

  @Test
  void aCallbackFallsDueWithItsJobsEndAndAgainIfItsAttemptDies() {
    var callbacks = new CallbackQueue(database);
    String id;
    try (Upload upload = upload(SampleRequests.TINY)) {
      var submission = new Submission("a", upload, null, URI.create("http://localhost/hook"));
      id = submissions.submit(submission, () -> 1000).job().id();
    }
    assertThat(callbacks.takeDue(9, Duration.ZERO)).isEmpty();
    taken(id, 2).fail(Failure.internal(id));

    Callback died = callbacks.takeDue(9, Duration.ZERO).get(0);
    List<List<Callback>> rivals = atOnce(4, () -> callbacks.takeDue(9, Duration.ofHours(1)));
    assertThat(rivals.stream().flatMap(List::stream))
        .extracting(Callback::attempts)
        .containsExactly(2);
    callbacks.failed(died, "late", null);
    assertThat(callbacks.find(id).orElseThrow().status()).isEqualTo(Callback.Status.PENDING);

    // As version 1.0 erases a job.
    database.update("DELETE FROM jobs");
    store.sweep();
    assertThat(callbacks.find(id)).isEmpty();
  }

  @Test
  void onlyTheLatestRunSharesPlacementsAndFewAreKept() {
    String id = submit("a");
    var snapshots = new Snapshots(database);
    Answer answer = solve(SampleRequests.TINY);
    Claim stale = taken(id, 2);
    Claim claim = taken(id, 4);
    for (int round = 1; round <= 3; round++) {
      assertThat(snapshots.ask(id)).isEqualTo(round);
      stale.share(snapshots.state(id).orElseThrow(), answer);
      assertThat(snapshots.state(id).orElseThrow().answered()).isEqualTo(round - 1);
      claim.share(snapshots.state(id).orElseThrow(), answer);
    }
    Snapshots.State latest = snapshots.state(id).orElseThrow();
    assertThat(snapshots.read(id, latest).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(answer);
    assertThat(count("chunks WHERE slot < 0")).isEqualTo(2);
    claim.succeed(answer);
    assertThat(snapshots.read(id, latest)).isEmpty();
    assertThat(List.of(count("job_snapshots"), count("chunks WHERE slot < 0"))).containsOnly(0);
  }

  /** Lets one worker take jobs until this many have run, and gives their ids in order. */
  private List<String> runQueue(int jobs) {
    List<String> order = new CopyOnWriteArrayList<>();
    var runner =
        new JobQueue.Runner() {
          @Override
          public JobQueue.Next run(String id, long fence) {
            taken(id, fence);
            order.add(id);
            return JobQueue.Next.REMOVE;
          }

          @Override
          public boolean isRunning(String id) {
            return order.contains(id);
          }

          @Override
          public void recovered(String id) {}
        };
    var queue = new JobQueue(database, 1, Duration.ofSeconds(1), runner);
    queue.followDatabase();
    patiently().until(() -> order.size() >= jobs && count("scheduled_tasks") == 0);
    queue.stop(() -> {});
    return order;
  }

  Receipt submit(String caller, String body, String key) {
    try (Upload upload = upload(body)) {
      return submissions.submit(new Submission(caller, upload, key, null), () -> 1000);
    }
  }

  String submit(String caller) {
    return submit(caller, SampleRequests.TINY, null).job().id();
  }

  int count(String rows) {
    return database.query("SELECT COUNT(*) FROM " + rows, (row, index) -> row.getInt(1)).get(0);
  }

  private Job job(String id) {
    return store.find(id).orElseThrow();
  }

  private Claim claim(String id, long fence) {
    return new Claim(database, id, fence, Duration.ofDays(1));
  }

  private Claim taken(String id, long fence) {
    Claim claim = claim(id, fence);
    assertThat(claim.take()).isTrue();
    return claim;
  }

  private Upload upload(String body) {
    Upload upload = uploads.start(Question.FTC, Map.of());
    try {
      byte[] bytes = body.getBytes(UTF_8);
      upload.add(
          Part.BODY, "application/json", null, new ByteArrayInputStream(bytes), bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return upload;
  }

  private Answer solve(String body) {
    try (Upload upload = upload(body)) {
      Request request =
          new RequestReader(InputLimits.defaults()).read(upload.raw(), MemoryMeter.UNLIMITED);
      return new Answer(request.labels(), Engine.run(request.task(), RunControl.serial()));
    }
  }

  static <T> List<T> atOnce(int threads, Supplier<T> work) {
    return Stream.generate(
            () -> CompletableFuture.supplyAsync(work, task -> new Thread(task).start()))
        .limit(threads)
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }
}
