package io.holdfast.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import example.client.ApiClient;
import example.client.ApiException;
import example.client.api.JobsApi;
import example.client.api.PlacementApi;
import example.client.model.Center;
import example.client.model.Fault;
import example.client.model.FtcRequest;
import example.client.model.FtmRequest;
import example.client.model.Id;
import example.client.model.JobStatus;
import example.client.model.Matrix;
import example.client.model.Place;
import example.client.model.Places;
import example.client.model.Problem;
import example.client.model.Solution;
import io.holdfast.HttpTarget;
import io.holdfast.TestServer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Calls the service through the client that the build generates from {@code api/openapi.yaml}. */
class GeneratedClientTest {
  private final ApiClient client = new ApiClient();

  @BeforeEach
  void pointAtTheServer() {
    client.updateBaseUri(TestServer.shared().uri("").toString());
  }

  @Test
  void solvesAtOnce() throws ApiException {
    var towns = new Places(List.of(town("a", 0), town("b", 1), town("c", 2), town("far", 100)));
    var request = new FtcRequest().k(2).l(1).points(towns).addRequiredItem(new Id("far"));

    Solution solution =
        new PlacementApi(client)
            .solveFtc(PlacementApi.APISolveFtcRequest.newBuilder().ftcRequest(request).build());

    assertThat(solution.getCost()).isEqualTo(1);
    assertThat(solution.getCenters()).extracting(Center::getId).containsExactly("b", "far");
  }

  @Test
  void runsAJob() throws ApiException {
    var jobs = new JobsApi(client);
    var times = new Matrix(List.of(Arrays.asList(null, 1.0), List.of(0.0, 2.0)));
    var request = new FtmRequest().k(1).l(1).matrix(times);

    String id =
        jobs.submitFtm(JobsApi.APISubmitFtmRequest.newBuilder().ftmRequest(request).build())
            .getId();
    await()
        .atMost(HttpTarget.PATIENCE)
        .until(() -> jobs.getJob(id).getStatus() == JobStatus.SUCCEEDED);

    assertThat(jobs.getJobResult(id).getSolution().getDistances()).containsExactly(1.0, 2.0);
    jobs.deleteJob(id);
    assertThat(catchThrowableOfType(ApiException.class, () -> jobs.getJob(id)).getCode())
        .isEqualTo(404);
  }

  @Test
  void readsAnError() throws IOException {
    var request = new FtcRequest().k(2).l(1).points(new Places(List.of(town("a", 0))));
    var call = PlacementApi.APISolveFtcRequest.newBuilder().ftcRequest(request).build();

    ApiException refusal =
        catchThrowableOfType(ApiException.class, () -> new PlacementApi(client).solveFtc(call));

    Problem problem = client.getObjectMapper().readValue(refusal.getResponseBody(), Problem.class);
    assertThat(problem.getStatus()).isEqualTo(422);
    assertThat(problem.getErrors()).extracting(Fault::getPointer).containsExactly("/k");
  }

  private static Place town(String id, double x) {
    return new Place().id(new Id(id)).x(x).y(0.0);
  }
}
