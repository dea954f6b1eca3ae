package org.fuzzyplex.number;

import java.util.ArrayList;
import java.util.List;

/**
 * A sum of shapes that no single shape can express, such as a parabola plus a triangle. Keeping the
 * parts makes every cut exact. Parts of one kind merge, so a long sum has few of them.
 */
record ShapeSum(List<Shape> parts) implements Shape {

  static Shape of(Shape first, Shape second) {
    List<Shape> parts = new ArrayList<>();
    add(parts, first);
    add(parts, second);
    parts.sort(ShapeSum::compare);
    return parts.size() == 1 ? parts.get(0) : new ShapeSum(List.copyOf(parts));
  }

  /** Orders the parts, polygons last, so that A + B has the same parts as B + A. */
  private static int compare(Shape first, Shape second) {
    if (first instanceof Curve one && second instanceof Curve other) {
      int byLeft = one.left().compareTo(other.left());
      return byLeft != 0 ? byLeft : one.right().compareTo(other.right());
    }
    return Integer.compare(segments(first), segments(second));
  }

  private static int segments(Shape part) {
    return part instanceof Polygon polygon ? polygon.segments() : part.isStraight() ? 1 : 0;
  }

  private static void add(List<Shape> parts, Shape shape) {
    if (shape instanceof ShapeSum sum) {
      sum.parts.forEach(part -> add(parts, part));
      return;
    }
    for (int i = 0; i < parts.size(); i++) {
      if (absorbs(parts.get(i), shape)) {
        add(parts, merge(parts.remove(i), shape));
        return;
      }
      if (absorbs(shape, parts.get(i))) {
        add(parts, merge(shape, parts.remove(i)));
        return;
      }
    }
    parts.add(shape);
  }

  private static boolean absorbs(Shape host, Shape guest) {
    if (host instanceof LevelledPolygon) {
      return guest.isStraight();
    }
    if (host instanceof Polygon fine) {
      return guest instanceof Polygon coarse
          && (coarse.isInterval()
              || (!fine.isInterval() && fine.segments() % coarse.segments() == 0));
    }
    return guest instanceof Curve curve
        ? curve.hasSidesOf((Curve) host)
        : guest instanceof Polygon polygon && polygon.isInterval();
  }

  private static Shape merge(Shape host, Shape guest) {
    if (host instanceof LevelledPolygon levelled) {
      return levelled.plus(guest);
    }
    if (host instanceof Polygon fine) {
      return fine.plus((Polygon) guest);
    }
    return guest instanceof Curve curve
        ? ((Curve) host).plus(curve.m(), curve.n(), curve.alpha(), curve.beta())
        : ((Curve) host).plus(guest.lower(1), guest.upper(1), 0, 0);
  }

  @Override
  public double lower(double level) {
    double sum = 0;
    for (Shape part : parts) {
      sum += part.lower(level);
    }
    return sum;
  }

  @Override
  public double upper(double level) {
    double sum = 0;
    for (Shape part : parts) {
      sum += part.upper(level);
    }
    return sum;
  }

  @Override
  public Shape times(double factor) {
    return parts.stream().map(part -> part.times(factor)).reduce(ShapeSum::of).orElseThrow();
  }

  @Override
  public double[] kinks() {
    return parts.stream().map(Shape::kinks).reduce(Shape::union).orElseThrow();
  }
}
