package org.osnova.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnova.figure.paper.Typeface;
import org.osnova.text.Language;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** An x–y chart. Its axes take in everything that is added; {@link #figure} draws it. An empty name keeps a curve out of the legend. */
public final class Chart {

    private static final double WIDTH = 140;
    private static final double HEIGHT = 72;

    private final Axis x;
    private final Axis y;
    private final List<Consumer<Figure>> behind = new ArrayList<>();
    private final List<Consumer<Figure>> front = new ArrayList<>();
    private final List<List<Double>> bars = new ArrayList<>();
    private int colours;

    public Chart(Text xTitle, Text yTitle) {
        x = new Axis(xTitle);
        y = new Axis(yTitle);
    }

    /** An axis title such as <i>Depth z, m</i>. */
    public static Text title(Text name, Unit unit) {
        return unit.equals(Unit.NONE) ? name : Text.concat(name, ", ", unit);
    }

    /** The function at 101 even steps. */
    public static List<Point> sample(double from, double to, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> from + (to - from) * i / 100)
                .mapToObj(at -> new Point(at, function.applyAsDouble(at)))
                .toList();
    }

    /** A function of depth at 201 even steps, as points (value, depth). */
    public static List<Point> sampleDown(double from, double to, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> from + (to - from) * i / 200)
                .mapToObj(at -> new Point(function.applyAsDouble(at), at))
                .toList();
    }

    /** The least of 1, 2, 5, 10, … times a power of ten that is not below the figure. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(factor -> factor * power >= least * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    /** Makes y grow downward, as depths and settlements do. */
    public Chart downward() {
        y.reversed();
        return this;
    }

    /** Call it before adding anything. */
    public Chart logX() {
        x.logarithmic();
        return this;
    }

    /** Call it before adding anything. */
    public Chart logY() {
        y.logarithmic();
        return this;
    }

    /** Makes the axes reach this point, such as the origin. */
    public Chart include(double atX, double atY) {
        x.include(atX);
        y.include(atY);
        return this;
    }

    /** A curve in the next colour. */
    public Chart curve(Text name, List<Point> points) {
        return curve(name, Pen.of(Colour.series(colours++)), points);
    }

    public Chart curve(Text name, Pen pen, List<Point> points) {
        return add(front, points, figure -> named(figure.line(pen, map(points)), name, () -> figure.key(pen, name)));
    }

    /** Separate points, such as measurements. */
    public Chart dots(Text name, Colour colour, List<Point> points) {
        return add(front, points, figure -> {
            map(points).forEach(point -> figure.dot(point.x(), point.y(), colour));
            named(figure, name, () -> figure.key(colour, name));
        });
    }

    /** A filled polygon behind the curves. */
    public Chart area(Text name, Colour fill, List<Point> ring) {
        return add(
                behind,
                ring,
                figure -> named(figure.area(Pen.NONE, fill, map(ring)), name, () -> figure.key(fill, name)));
    }

    /** One point with its label, such as the design point. */
    public Chart mark(double atX, double atY, Text label) {
        return add(front, List.of(new Point(atX, atY)), figure -> {
            Point at = map(new Point(atX, atY));
            figure.dot(at.x(), at.y(), Colour.RED)
                    .label(
                            at.x(),
                            at.y(),
                            at.x() > 0.7 * WIDTH ? Side.ABOVE_LEFT : Side.ABOVE_RIGHT,
                            label,
                            Colour.RED);
        });
    }

    /** A horizontal line across the chart, such as a limit. */
    public Chart level(double atY, Pen pen, Text label) {
        y.include(atY);
        return add(
                front,
                List.of(),
                figure -> figure.line(pen, 0, height(atY), WIDTH, height(atY))
                        .label(WIDTH, height(atY), Side.ABOVE_LEFT, label, pen.colour()));
    }

    /** A vertical line across the chart. */
    public Chart upright(double atX, Pen pen, Text label) {
        x.include(atX);
        return add(
                front,
                List.of(),
                figure -> figure.line(pen, offset(atX), 0, offset(atX), HEIGHT)
                        .label(
                                offset(atX),
                                HEIGHT,
                                offset(atX) > 0.75 * WIDTH ? Side.BELOW_LEFT : Side.BELOW_RIGHT,
                                label,
                                pen.colour()));
    }

    /** A tinted band between two values of y, named at the right; it does not widen the axes. */
    public Chart band(double fromY, double toY, Colour fill, Text label) {
        return add(
                behind,
                List.of(),
                figure -> figure.area(Pen.NONE, fill, Point.box(0, height(fromY), WIDTH, height(toY)))
                        .label(WIDTH, (height(fromY) + height(toY)) / 2, Side.RIGHT, label));
    }

    /** A tinted band between two values of x, named on top; it does not widen the axes. */
    public Chart zone(double fromX, double toX, Colour fill, Text label) {
        return add(
                behind,
                List.of(),
                figure -> figure.area(Pen.NONE, fill, Point.box(offset(fromX), 0, offset(toX), HEIGHT))
                        .label((offset(fromX) + offset(toX)) / 2, HEIGHT, Side.ABOVE, label));
    }

    /** Names the places 0, 1, 2, … along x. */
    public Chart categories(List<Text> names) {
        x.categories(names);
        return this;
    }

    /** One bar for each of the {@link #categories}; further sets stand beside it. */
    public Chart bars(Text name, List<Double> values) {
        int index = bars.size();
        Colour colour = Colour.series(colours++).mixed(Colour.WHITE, 0.35);
        bars.add(values);
        y.include(0);
        values.forEach(y::include);
        return add(front, List.of(), figure -> {
            double width = 0.7 / bars.size();
            for (int i = 0; i < values.size(); i++) {
                double left = i - 0.35 + index * width;
                figure.area(Pen.THIN, colour, map(Point.box(left, 0, left + width, values.get(i))));
                if (values.size() * bars.size() <= 14) {
                    figure.label(
                            offset(left + width / 2),
                            height(values.get(i)),
                            Side.ABOVE,
                            Unit.NONE.of(values.get(i)).digits(3));
                }
            }
            named(figure, name, () -> figure.key(colour, name));
        });
    }

    public Figure figure() {
        List<Double> across = x.settle();
        List<Double> up = y.settle();
        Figure figure = new Figure().stretched();
        behind.forEach(part -> part.accept(figure));
        for (double tick : across) {
            figure.line(x.hasCategories() ? Pen.NONE : Pen.GRID, offset(tick), 0, offset(tick), HEIGHT)
                    .label(offset(tick), 0, Side.BELOW, x.name(tick));
        }
        for (double tick : up) {
            figure.line(Pen.GRID, 0, height(tick), WIDTH, height(tick)).label(0, height(tick), Side.LEFT, y.name(tick));
        }
        double ticks = up.stream()
                .mapToDouble(tick -> Typeface.REGULAR.width(y.name(tick).spans(Language.EN), Layout.TEXT))
                .max()
                .orElse(0);
        figure.outline(Pen.THIN, Point.box(0, 0, WIDTH, HEIGHT))
                .title(WIDTH / 2, 0, Side.BELOW, 4, x.title())
                .title(0, HEIGHT / 2, Side.LEFT, ticks + 1.5, y.title());
        front.forEach(part -> part.accept(figure));
        return figure;
    }

    private Chart add(List<Consumer<Figure>> parts, List<Point> points, Consumer<Figure> part) {
        points.forEach(point -> include(point.x(), point.y()));
        parts.add(part);
        return this;
    }

    private static Figure named(Figure figure, Text name, Runnable key) {
        if (name != Text.EMPTY) {
            key.run();
        }
        return figure;
    }

    private double offset(double value) {
        return x.share(value) * WIDTH;
    }

    private double height(double value) {
        return y.share(value) * HEIGHT;
    }

    private Point map(Point point) {
        return new Point(offset(point.x()), height(point.y()));
    }

    private List<Point> map(List<Point> points) {
        return points.stream().map(this::map).toList();
    }
}
