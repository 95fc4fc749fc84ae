package io.holdfast.input.json;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.PackedTexts;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceValues;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.json.MemberPlan.Claim;
import io.holdfast.input.json.MemberPlan.Use;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the attributes of places from the members of JSON objects, or the properties of features.
 */
final class PlaceMembers {
  private static final int MOST_NAMES = 2000;
  private static final int NO_RANK = Integer.MAX_VALUE;

  /** A name that some place has. */
  private static final class Member {
    final String name;
    final Use use;
    final Slot[] slots;
    PlaceValues.@Nullable Kept kept;
    @Nullable PackedTexts possibleIds;
    boolean used;

    Member(String name, Use use, Slot[] slots) {
      this.name = name;
      this.use = use;
      this.slots = slots;
    }
  }

  /** What the current place has for one attribute, and what all places so far had. */
  private static final class Slot {
    final PlaceAttribute attribute;
    int rank = NO_RANK;
    @Nullable Member member;
    @Nullable String text;
    double number;
    boolean isBlank;

    int bestRank = NO_RANK;
    @Nullable String bestName;
    int placesWithValue;
    boolean hadBlank;

    Slot(PlaceAttribute attribute) {
      this.attribute = attribute;
    }
  }

  private final JsonCursor in;
  private final PlaceList places;
  private final MemberPlan plan;
  private final Reading reading;
  private final boolean keepsAny;
  private final @Nullable IdCandidates candidates;
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Map<PlaceAttribute, Slot> slots = new EnumMap<>(PlaceAttribute.class);
  private final List<Slot> filled = new ArrayList<>();

  /** {@code exported}: whether another program wrote the places, so that ids may be guessed. */
  PlaceMembers(
      JsonCursor in, PlaceList places, MemberPlan plan, boolean exported, Reading reading) {
    candidates = exported && !reading.asOfFirstRelease ? new IdCandidates(places, reading) : null;
    this.in = in;
    this.places = places;
    this.plan = plan;
    this.reading = reading;
    keepsAny = plan.keepsAny();
    plan.attributes.forEach(attribute -> slots.put(attribute, new Slot(attribute)));
  }

  /** Reads the value of a member of the latest place. */
  void read(String name) {
    Member member = member(name);
    for (int i = 0; i < member.slots.length; i++) {
      claim(member, member.slots[i], member.use.claims().get(i).rank());
    }
    if (member.possibleIds != null && places.ids() == null) {
      member.possibleIds.set(places.sourceCount() - 1, Objects.toString(in.id(), "").strip());
    }
    keep(member);
    in.skip();
  }

  /** Keeps the number or text at the cursor, which another reader takes, if that was asked for. */
  void keepIfAsked(String name) {
    if (keepsAny) {
      Member member = member(name);
      member.used = true;
      keep(member);
    }
  }

  private void keep(Member member) {
    if (member.kept != null) {
      member.kept.add(in.written(), in.isText());
      member.used = true;
    }
  }

  private Member member(String name) {
    Member member = members.get(name);
    if (member == null) {
      Use use = plan.useOf(name);
      member =
          new Member(
              name,
              use,
              use.claims().stream().map(Claim::attribute).map(slots::get).toArray(Slot[]::new));
      member.kept = use.kept() ? places.values.keep(name) : null;
      if (members.size() < MOST_NAMES || use.kept()) {
        reading.meter.reserve(256 + 2L * name.length());
        members.put(name, member);
        member.possibleIds = candidates == null ? null : candidates.consider(name);
      }
    }
    return member;
  }

  private void claim(Member member, Slot slot, int rank) {
    if (rank == MemberPlan.EXACT && slot.rank == rank) {
      in.fault(Wording.quote(member.name) + " is given more than once. Give it once.");
      return;
    }
    if (rank >= slot.rank) {
      return;
    }
    if (!take(member, slot, rank)) {
      return;
    }
    if (slot.rank == NO_RANK) {
      filled.add(slot);
    }
    slot.rank = rank;
    slot.member = member;
    if (rank < slot.bestRank) {
      slot.bestRank = rank;
      slot.bestName = member.name;
    }
  }

  /** Puts the value into the slot, and tells whether it holds the slot against worse claims. */
  private boolean take(Member member, Slot slot, int rank) {
    if (slot.attribute == PlaceAttribute.LABEL) {
      boolean named = rank < MemberPlan.FALLBACK;
      String label = in.isText() || (named && in.isNumber()) ? in.written().strip() : "";
      if (label.isEmpty() && !named) {
        member.used |= in.isText() || in.isNull();
        return false;
      }
      slot.text = label;
    } else if (slot.attribute.isText()) {
      slot.text = in.isNull() ? null : in.id();
      if (slot.text == null && !in.isNull()) {
        in.mustBe(Wording.quote(member.name), "text or a whole number");
      }
    } else {
      slot.number = in.looseNumber();
      slot.isBlank = Double.isNaN(slot.number) && in.isBlank();
      if (!slot.isBlank && !isSound(slot, member)) {
        slot.number = Double.NaN;
      }
    }
    return true;
  }

  /** Notes a fault at the cursor unless the slot's number suits its attribute. */
  private boolean isSound(Slot slot, Member member) {
    String fault = slot.attribute.fault(slot.number);
    if (Double.isNaN(slot.number)) {
      in.mustBe(Wording.quote(member.name), "a number");
    } else if (fault != null) {
      in.fault(fault);
    }
    return fault == null;
  }

  /** Gives the latest place what its members held, and tells whether that was an id too. */
  boolean endPlace() {
    boolean hasId = false;
    for (int i = 0; i < filled.size(); i++) {
      Slot slot = filled.get(i);
      if (slot.text != null) {
        places.set(slot.attribute, slot.text);
        hasId |= slot.attribute == PlaceAttribute.ID;
      } else if (!slot.attribute.isText() && !Double.isNaN(slot.number)) {
        places.set(slot.attribute, slot.number);
      }
      slot.placesWithValue += slot.isBlank ? 0 : 1;
      slot.hadBlank |= slot.isBlank;
      if (slot.member != null) {
        slot.member.used = true;
      }
      slot.rank = NO_RANK;
      slot.text = null;
    }
    filled.clear();
    return hasId;
  }

  /** Whether a plan that knows more fields would have read all members alike. */
  boolean agreesWith(MemberPlan later) {
    return keepsAny == later.keepsAny()
        && members.size() < MOST_NAMES
        && members.values().stream().allMatch(one -> one.use.equals(later.useOf(one.name)));
  }

  /**
   * Tells which members were used, and which are missing or ignored.
   *
   * @param last the plan with all fields known
   * @param idsElsewhere whether the places have ids that are no members
   * @param labels tells the labels of the matrix or the nodes of the network, if there are any
   */
  void report(MemberPlan last, boolean idsElsewhere, @Nullable Predicate<String> labels) {
    boolean lacksIds = places.ids() == null && last.named(PlaceAttribute.ID) == null;
    String guessed = lacksIds && candidates != null ? candidates.choose(labels) : null;
    places.values.offers(members.keySet());
    for (PlaceAttribute attribute : last.attributes) {
      Slot slot = slots.get(attribute);
      String source = slot == null ? null : slot.bestName;
      if (source != null) {
        places.values.source(attribute, source);
        if (last.ofFeatures || !source.equals(attribute.key())) {
          reading.used(places.content, attribute.key(), source);
        }
      }
      // The others may be in either list, so they are checked when both have been read.
      if (!attribute.isOnRequest() && attribute != PlaceAttribute.LABEL) {
        String named = reading.fields.text(last.field(attribute));
        boolean found = source != null || (attribute == PlaceAttribute.ID && idsElsewhere);
        if (named != null && !found && last.mustBeFound(attribute)) {
          reading.fault(last.field(attribute).pointer(), missing(named));
        }
      }
    }
    warnOfMissingWeights(last);
    if (!last.ofFeatures) {
      reading.ignoredMembers(
          members.values().stream()
              .filter(
                  member ->
                      !member.used
                          && !member.name.equals(guessed)
                          && !hasOwnWarning(member.name, last))
              .map(member -> member.name)
              .toList());
    }
  }

  private static boolean hasOwnWarning(String name, MemberPlan last) {
    return last.attributes.stream().anyMatch(one -> one.isOnRequest() && one.isSpeltAs(name));
  }

  private String missing(String named) {
    Set<String> names = members.keySet();
    return "None of the %s has the %s %s.%s %s"
        .formatted(
            places.content.key(),
            noun(),
            Wording.quote(named),
            Wording.didYouMean(named, names),
            names.isEmpty() ? "Add it." : "They have: " + Wording.list(names) + ".");
  }

  /** In a list that was written for this service, a place without a weight is meant to have 1. */
  private void warnOfMissingWeights(MemberPlan last) {
    Slot slot = slots.get(PlaceAttribute.WEIGHT);
    if (slot == null || slot.bestName == null || slot.placesWithValue == places.sourceCount()) {
      return;
    }
    if (last.ofFeatures || slot.hadBlank || last.named(PlaceAttribute.WEIGHT) != null) {
      reading.warn(
          "missing-weights",
          "%d of the points have no value in the %s %s, and were given the weight 1."
              .formatted(
                  places.sourceCount() - slot.placesWithValue,
                  noun(),
                  Wording.quote(slot.bestName)));
    }
  }

  private String noun() {
    return plan.ofFeatures ? "property" : "member";
  }
}
