package io.holdfast.engine.space;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made once, when some thread first asks for it. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  T get() {
    return get(maker);
  }

  /** The value, made in another way if it is not there yet. That way must give an equal value. */
  T get(Supplier<T> way) {
    T known = value;
    return known != null ? known : make(way);
  }

  private synchronized T make(Supplier<T> way) {
    T known = value;
    if (known == null) {
      known = way.get();
      value = known;
    }
    return known;
  }
}
