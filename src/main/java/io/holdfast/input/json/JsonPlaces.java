package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.geography.DataSources;
import java.util.function.Supplier;

/**
 * Reads a JSON list of points or sites: coordinate arrays, objects, or bare ids. Fields that say
 * how to read it may follow it, so nothing is told of it until it is finished.
 */
final class JsonPlaces {
  private final JsonCursor in;
  private final DataSources data;
  private final Reading reading;
  private final PlaceList places;
  private final PlaceMembers members;
  private final PositionMembers position;

  private JsonPlaces(
      JsonCursor in, DataKind content, boolean exported, DataSources data, Reading reading) {
    this.in = in;
    this.data = data;
    this.reading = reading;
    places = new PlaceList(content, content.pointer(), reading);
    members = new PlaceMembers(in, places, plan(), exported, reading);
    position = new PositionMembers(in, places, members);
    places.holdBackFaults();
    in.withFaultsTo(places::faultIn, this::items);
  }

  /**
   * Reads the list at the cursor by the fields that are known so far. What it gives ends the list
   * when all are known, and reads it again from the source if they change its meaning.
   *
   * @param exported whether the list is a file of its own, and not part of a request
   */
  static Supplier<PlaceList> read(
      JsonCursor in,
      JsonFile source,
      DataKind content,
      boolean exported,
      DataSources data,
      Reading reading) {
    var first = new JsonPlaces(in, content, exported, data, reading);
    return () ->
        first.members.agreesWith(first.plan())
            ? first.finish()
            : source.read(
                again -> {
                  again.treatAs(content.pointer());
                  return new JsonPlaces(again, content, exported, data, reading).finish();
                });
  }

  private PlaceList finish() {
    members.report(plan(), false, data.labels());
    reading.ignoredMembers(position.ignored());
    return places.finish();
  }

  private MemberPlan plan() {
    return new MemberPlan(places.content, data.has(DataKind.SITES), false, reading.fields);
  }

  private void items() {
    while (in.nextItem()) {
      places.next();
      if (in.isList()) {
        position.coordinates();
      } else if (in.isObject()) {
        object();
      } else {
        bareId();
      }
    }
  }

  private void bareId() {
    String id = in.id();
    if (id == null) {
      in.mustBe("A place", "a list of coordinates or an object");
    } else {
      places.id(id);
    }
  }

  private void object() {
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (!position.read(name)) {
        members.read(name);
      }
    }
    members.endPlace();
    position.endPlace();
  }
}
