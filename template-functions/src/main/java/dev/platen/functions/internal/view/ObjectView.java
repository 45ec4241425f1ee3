package dev.platen.functions.internal.view;

import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Fields;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.Property;
import dev.platen.template.spi.DataView;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Has an engine read other libraries' types, and leave out hidden properties, as tables do. */
public final class ObjectView implements DataView {
  /** For any template. A tag says nothing about secrecy, so tagged properties stay. */
  public static final DataView OF_TEMPLATES = new ObjectView(false);

  /** For format specs, which all have the same default fields. */
  public static final DataView OF_SPECS = new ObjectView(true);

  private final boolean hidesTagged;

  private ObjectView(boolean hidesTagged) {
    this.hidesTagged = hidesTagged;
  }

  @Override
  public boolean replaces(Class<?> type) {
    if (AbstractMap.class.isAssignableFrom(type)
        || AbstractCollection.class.isAssignableFrom(type)) {
      // The packs pass their own dicts and lists all the time, and these are quick to tell.
      return false;
    }
    ClassShape shape = ClassShape.of(type);
    return shape.foreign() != null || shape.hasMangledGetters();
  }

  @Override
  public @Nullable Object replacement(Object value) {
    Object plain = Plain.lazy(value);
    if (plain == null || !ClassShape.of(plain.getClass()).hasMangledGetters()) {
      return plain;
    }
    Fields fields = new Fields(plain, UnaryOperator.identity());
    for (Property property : ClassShape.of(plain.getClass()).properties()) {
      if (!hides(property)) {
        fields.put(property.name(), property.read(plain));
      }
    }
    return fields;
  }

  @Override
  public boolean hides(Class<?> type, String name) {
    List<Property> properties = ClassShape.of(type).properties();
    for (Property property : properties) {
      if (property.name().equals(name)) {
        return hides(property);
      }
    }
    return ClassShape.soundsLikeAnAction(name);
  }

  @Override
  public boolean hidesText(Class<?> type) {
    return ClassShape.of(type).hasSecrets();
  }

  private boolean hides(Property property) {
    return hidesTagged ? !property.isShownWith(Set.of()) : property.isHidden();
  }
}
