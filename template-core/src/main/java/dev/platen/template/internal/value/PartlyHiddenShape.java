package dev.platen.template.internal.value;

import dev.platen.template.spi.DataView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of a class that has properties which are read only when they are named. */
final class PartlyHiddenShape implements Shape {
  private final Shape whole;
  private final List<String> listed;
  private final boolean hidesText;

  private PartlyHiddenShape(Shape whole, List<String> listed, boolean hidesText) {
    this.hidesText = hidesText;
    this.whole = whole;
    this.listed = listed;
  }

  /**
   * Returns a reflected shape without what the view hides, or the shape itself if that is nothing.
   */
  static Shape of(Shape whole, Object value, DataView view) {
    List<String> all = whole.properties(value);
    var listed = new ArrayList<String>(all.size());
    for (String name : all) {
      if (!view.hides(value.getClass(), name)) {
        listed.add(name);
      }
    }
    boolean hidesText = whole.printsItself() && view.hidesText(value.getClass());
    return listed.size() == all.size() && !hidesText
        ? whole
        : new PartlyHiddenShape(whole, List.copyOf(listed), hidesText);
  }

  @Override
  public @Nullable Member member(String name) {
    return whole.member(name);
  }

  @Override
  public List<String> properties(Object value) {
    return listed;
  }

  @Override
  public @Nullable Member unlisted(Object value, String name) {
    List<String> all = whole.properties(value);
    String own = name.isEmpty() || all.contains(name) ? name : Shape.flipFirst(name);
    return all.contains(own) && !listed.contains(own) ? whole.member(own) : null;
  }

  @Override
  public List<String> names(Object value) {
    return whole.names(value);
  }

  @Override
  public boolean hasFields() {
    return whole.hasFields();
  }

  @Override
  public boolean printsItself() {
    return hidesText ? !hasFields() : whole.printsItself();
  }
}
