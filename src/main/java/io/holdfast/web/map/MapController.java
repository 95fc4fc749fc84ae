package io.holdfast.web.map;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.Question;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.roads.map.RoadLines;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.jobs.Leased;
import io.holdfast.jobs.SynchronousRuns;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Gate;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.maps.MapLibrary;
import io.holdfast.web.transport.Bodies;
import io.holdfast.web.transport.Callers;
import io.holdfast.web.transport.Connection;
import io.holdfast.web.transport.Query;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** Lists the operator's maps, and gives the roads of one, or of an upload, for drawing. */
@Controller
final class MapController {
  private static final String BBOX = "bbox";

  private final MapLibrary maps;
  private final Bodies bodies;
  private final SynchronousRuns runs;
  private final Gate openRequests;
  private final Limits limits;

  MapController(
      MapLibrary maps, Bodies bodies, SynchronousRuns runs, Gate openRequests, Limits limits) {
    this.maps = maps;
    this.bodies = bodies;
    this.runs = runs;
    this.openRequests = openRequests;
    this.limits = limits;
  }

  private record Drawing(RoadLines roads, Envelope bounds) {}

  @GetMapping("/maps")
  void list(HttpServletResponse response) throws IOException {
    response.setContentType(MediaType.APPLICATION_JSON_VALUE);
    MapJson.writeList(maps.list(), response.getOutputStream());
  }

  @GetMapping("/maps/{name}/roads")
  void drawNamed(
      @PathVariable String name, HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    Envelope window = window(request);
    if (!maps.has(name)) {
      throw new Refusal(
          ErrorCode.NOT_FOUND,
          "There is no map %s. GET /maps lists the maps.".formatted(Wording.quote(name)));
    }
    String caller = Callers.of(request);
    openRequests.enter(caller);
    try {
      draw(meter -> maps.named(name, meter).map(), window, request, response);
    } finally {
      openRequests.leave(caller);
    }
  }

  @PostMapping("/maps/roads")
  void drawUploaded(HttpServletRequest request, HttpServletResponse response)
      throws IOException, InterruptedException {
    Envelope window = window(request);
    String caller = Callers.of(request);
    bodies.check(request);
    runs.checkRoom(caller, Long.MAX_VALUE);
    openRequests.enter(caller);
    // An upload belongs to some question, which plays no part here.
    try (Upload upload = bodies.receive(Question.FTC, request)) {
      Part extract = extractOf(upload.raw().parts());
      draw(
          meter ->
              maps.importer().read(extract.source(), meter, limits.forSynchronous().timeLimit()),
          window,
          request,
          response);
    } finally {
      openRequests.leave(caller);
    }
  }

  private void draw(
      Function<MemoryMeter, RoadMap> source,
      Envelope window,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException, InterruptedException {
    Function<MemoryMeter, Drawing> work =
        meter -> {
          RoadMap map = source.apply(meter);
          meter.reserve(RoadLines.BYTES);
          return new Drawing(
              RoadLines.of(map, window, RoadLines.MOST_VERTICES), map.index().bounds());
        };
    try (Leased<Drawing> drawn =
        runs.work(Callers.of(request), Connection.of(request)::isClosed, work)) {
      drawn.lease().keepOnly(RoadLines.BYTES);
      response.setContentType("application/geo+json");
      MapJson.writeRoads(drawn.value().roads, drawn.value().bounds, response.getOutputStream());
    }
  }

  private static Part extractOf(List<Part> parts) {
    if (parts.size() != 1 || !Set.of(Reading.ROADS, Part.BODY).contains(parts.get(0).name())) {
      throw InvalidInputException.malformed(
          "/" + Reading.ROADS,
          "Send one file, named roads, and nothing else, as in: curl -F roads=@andorra.osm.pbf");
    }
    return parts.get(0);
  }

  private static Envelope window(HttpServletRequest request) {
    Map<String, List<String>> query = Query.of(request);
    for (String name : query.keySet()) {
      if (!name.equals(BBOX)) {
        throw InvalidInputException.malformed(
            Wording.step(name),
            "There is no parameter %s here, only 'bbox'.".formatted(Wording.quote(name)));
      }
    }
    String given = String.join(",", query.getOrDefault(BBOX, List.of("-180,-90,180,90")));
    try {
      double[] sides =
          Arrays.stream(given.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      if (sides.length == 4 && sides[0] < sides[2] && sides[1] < sides[3]) {
        return new Envelope(sides[0], sides[2], sides[1], sides[3]);
      }
    } catch (NumberFormatException e) {
      // It is refused like any other text that is no box.
    }
    throw InvalidInputException.unusable(
        "/" + BBOX,
        "'bbox' must be west,south,east,north in degrees, such as 1.4,42.4,1.8,42.7, but is %s."
            .formatted(Wording.quote(given)));
  }
}
