package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON list of points or sites: coordinate arrays, objects, or bare ids. Fields that say
 * how to read it may follow it, so nothing is told of it until it is finished.
 */
final class JsonPlaces {
  private final JsonCursor in;
  private final Reading reading;
  private final PlaceList places;
  private final PlaceMembers members;
  private final PositionMembers position;

  private JsonPlaces(JsonCursor in, DataKind content, boolean hasSites, Reading reading) {
    this.in = in;
    this.reading = reading;
    places = new PlaceList(content, content.pointer(), reading);
    members = new PlaceMembers(in, places, plan(hasSites), reading);
    position = new PositionMembers(in, places, members);
  }

  /** Reads the list by the fields that are known so far. */
  static JsonPlaces read(JsonCursor in, DataKind content, boolean hasSites, Reading reading) {
    var list = new JsonPlaces(in, content, hasSites, reading);
    list.places.holdBackFaults();
    in.withFaultsTo(list.places::faultIn, list::items);
    return list;
  }

  /** Ends the list once all fields are known. Gives null if they need it read again. */
  @Nullable PlaceList finishIfRight(boolean hasSites) {
    return members.agreesWith(plan(hasSites)) ? finish(hasSites) : null;
  }

  PlaceList finish(boolean hasSites) {
    members.report(plan(hasSites), false);
    reading.ignoredMembers(position.ignored());
    return places.finish();
  }

  private MemberPlan plan(boolean hasSites) {
    return new MemberPlan(places.content, hasSites, false, reading.fields);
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
