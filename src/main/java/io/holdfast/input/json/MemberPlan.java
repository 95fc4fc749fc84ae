package io.holdfast.input.json;

import io.holdfast.input.attributes.KeptNames;
import io.holdfast.input.attributes.LabelNames;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which member of a JSON place, or property of a feature, gives which attribute. */
final class MemberPlan {
  /** The rank of a name that is spelt as it is wanted. */
  static final int EXACT = 0;

  private static final int OTHER_CASE = 1;

  /** The first rank of the names that serve only where the wanted one is absent. */
  static final int FALLBACK = 2;

  /** A member's claim to give an attribute. The lowest rank in a place wins. */
  record Claim(PlaceAttribute attribute, int rank) {}

  record Use(List<Claim> claims, boolean kept) {}

  final List<PlaceAttribute> attributes;
  final boolean ofFeatures;
  private final DataKind content;
  private final Fields fields;
  private final KeptNames kept;

  /** Uses no field, so it may be made before all are known. */
  MemberPlan(DataKind content, boolean hasSites, boolean ofFeatures, Fields fields) {
    this.content = content;
    this.ofFeatures = ofFeatures;
    this.fields = fields;
    kept = new KeptNames(fields);
    attributes = new ArrayList<>(PlaceAttribute.of(content, hasSites));
    if (!ofFeatures && !attributes.contains(PlaceAttribute.ZONE)) {
      // It is read so that it can be refused: it was written for this service, and does nothing.
      attributes.add(PlaceAttribute.ZONE);
    }
  }

  Use useOf(String name) {
    List<Claim> claims = new ArrayList<>();
    for (PlaceAttribute attribute : attributes) {
      int rank = rank(attribute, name);
      if (rank >= 0) {
        claims.add(new Claim(attribute, rank));
      }
    }
    return new Use(claims, kept.includes(name));
  }

  private int rank(PlaceAttribute attribute, String name) {
    String named = named(attribute);
    if (named != null && name.equals(named)) {
      return EXACT;
    }
    if (named != null && named.length() > 1 && name.equalsIgnoreCase(named)) {
      return OTHER_CASE;
    }
    if (attribute == PlaceAttribute.LABEL) {
      int rank = LabelNames.rank(name);
      return rank < 0 ? -1 : FALLBACK + rank;
    }
    if (attribute.isOnRequest() || (named != null && mustBeFound(attribute))) {
      return -1;
    }
    int first = named == null ? EXACT : FALLBACK;
    if (name.equals(attribute.key())) {
      return first;
    }
    boolean anyCase = ofFeatures && attribute != PlaceAttribute.L;
    return anyCase && name.equalsIgnoreCase(attribute.key()) ? first + OTHER_CASE : -1;
  }

  /** The field that names the attribute's member in this list. */
  Field field(PlaceAttribute attribute) {
    boolean own = attribute == PlaceAttribute.ID && content == DataKind.SITES;
    return own && fields.has(Field.SITE_ID_COLUMN) ? Field.SITE_ID_COLUMN : attribute.field();
  }

  /** The member that the request names for the attribute, or null. */
  @Nullable String named(PlaceAttribute attribute) {
    return attribute.isOnRequest() ? attribute.namedIn(fields) : fields.peek(field(attribute));
  }

  /**
   * Whether a named member must be in this list. The points' idColumn serves sites that have it.
   */
  boolean mustBeFound(PlaceAttribute attribute) {
    return content != DataKind.SITES || field(attribute) != Field.ID_COLUMN;
  }

  boolean keepsAny() {
    return fields.has(Field.KEEP_COLUMNS);
  }
}
