package io.holdfast.jobs.store.format;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Primitive arrays in JSON, exactly and at the speed of a copy: {@code [length, "…", "…"]}, with
 * the little-endian bytes in pieces of Base64. An array that occurs again, as coordinates do when
 * the sites are the points, is only its number among the arrays so far.
 */
final class PackedArrays {
  private static final int PIECE_BYTES = 24 * 1024;

  private PackedArrays() {}

  /** Copies {@code count} elements, from element {@code at} on, between an array and a buffer. */
  private interface Copy<A> {
    void run(ByteBuffer buffer, A array, int at, int count);
  }

  private record Kind<A>(Class<A> type, int width, Copy<A> pack, Copy<A> unpack) {
    void addTo(SimpleModule module) {
      module.addSerializer(type, new Packer<>(this)).addDeserializer(type, new Unpacker<>(this));
    }
  }

  static SimpleModule module() {
    var module = new SimpleModule("packed-arrays");
    new Kind<>(byte[].class, 1, ByteBuffer::put, ByteBuffer::get).addTo(module);
    new Kind<>(
            int[].class,
            Integer.BYTES,
            (buffer, array, at, count) -> buffer.asIntBuffer().put(array, at, count),
            (buffer, array, at, count) -> buffer.asIntBuffer().get(array, at, count))
        .addTo(module);
    new Kind<>(
            double[].class,
            Double.BYTES,
            (buffer, array, at, count) -> buffer.asDoubleBuffer().put(array, at, count),
            (buffer, array, at, count) -> buffer.asDoubleBuffer().get(array, at, count))
        .addTo(module);
    return module;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The arrays of one document, in their order. */
  private static final class Seen {
    final List<Object> arrays = new ArrayList<>();
    final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

    static Seen in(DatabindContext context) {
      if (context.getAttribute(Seen.class) instanceof Seen seen) {
        return seen;
      }
      var seen = new Seen();
      context.setAttribute(Seen.class, seen);
      return seen;
    }
  }

  private static final class Packer<A> extends ValueSerializer<A> {
    private final Kind<A> kind;

    Packer(Kind<A> kind) {
      this.kind = kind;
    }

    @Override
    public void serialize(A array, JsonGenerator json, SerializationContext context) {
      Seen seen = Seen.in(context);
      Integer number = seen.numbers.putIfAbsent(array, seen.numbers.size());
      if (number != null) {
        json.writeNumber(number.intValue());
        return;
      }
      int length = Array.getLength(array);
      int perPiece = Math.min(length, PIECE_BYTES / kind.width());
      byte[] piece = new byte[perPiece * kind.width()];
      json.writeStartArray().writeNumber(length);
      for (int at = 0; at < length; at += perPiece) {
        int count = Math.min(perPiece, length - at);
        kind.pack().run(littleEndian(piece), array, at, count);
        json.writeBinary(piece, 0, count * kind.width());
      }
      json.writeEndArray();
    }
  }

  private static final class Unpacker<A> extends ValueDeserializer<A> {
    private final Kind<A> kind;

    Unpacker(Kind<A> kind) {
      this.kind = kind;
    }

    @Override
    public A deserialize(JsonParser json, DeserializationContext context) {
      List<Object> arrays = Seen.in(context).arrays;
      if (json.currentToken().isNumeric()) {
        return kind.type().cast(arrays.get(json.getIntValue()));
      }
      A array =
          kind.type().cast(Array.newInstance(kind.type().componentType(), json.nextIntValue(-1)));
      for (int at = 0; json.nextToken() != JsonToken.END_ARRAY; ) {
        byte[] piece = json.getBinaryValue();
        int count = piece.length / kind.width();
        kind.unpack().run(littleEndian(piece), array, at, count);
        at += count;
      }
      arrays.add(array);
      return array;
    }
  }
}
