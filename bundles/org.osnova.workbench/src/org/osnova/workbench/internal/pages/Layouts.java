package org.osnova.workbench.internal.pages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osnova.calc.kit.Plans;
import org.osnova.geotech.Compare;
import org.osnova.model.Footing;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.PileFoundation;
import org.osnova.model.Project;
import org.osnova.model.Shape;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Prompt;
import org.osnova.workbench.internal.widgets.Values;

/** Lays out a grid of columns, or of piles under a cap, in one step. */
final class Layouts {

    private static final int MOST = 20_000;

    private Layouts() {}

    static double snap(double value, double step) {
        return Compare.rounded(step > 0 ? Math.rint(value / step) * step : Math.rint(value * 1000) / 1000) + 0.0;
    }

    static void columnGrid(Session session) {
        Prompt prompt = new Prompt("columnGrid");
        org.eclipse.swt.widgets.Text alongX = prompt.field("grid.alongX", "4*6");
        org.eclipse.swt.widgets.Text alongY = prompt.field("grid.alongY", "2*6");
        DoubleSupplier x = prompt.number("grid.x", 0, -1e8, 1e8);
        DoubleSupplier y = prompt.number("grid.y", 0, -1e8, 1e8);
        DoubleSupplier depth = prompt.number("grid.depth", 1.8, 0.1, 100);
        DoubleSupplier width = prompt.number("grid.width", 1.8, 0.1, 100);
        Map<LoadKind, org.eclipse.swt.widgets.Text> loads = new EnumMap<>(LoadKind.class);
        Field vertical = Field.find(ModelPackage.Literals.LOAD, "vertical").orElseThrow();
        for (LoadKind kind : List.of(LoadKind.SERVICE, LoadKind.ULTIMATE)) {
            loads.put(kind, prompt.field("grid." + kind.getName(), Values.unit(vertical), ""));
        }
        prompt.open("create", () -> {
            List<Double> xs = axes(x.getAsDouble(), alongX.getText());
            List<Double> ys = axes(y.getAsDouble(), alongY.getText());
            if ((long) xs.size() * ys.size() > MOST) {
                throw new Refusal(Words.text("tooMany", MOST));
            }
            List<Footing> made = new ArrayList<>();
            Project project = session.project();
            Supplier<String> ids = Edits.ids(project.getFoundations(), Words.get("prefix.foundation"));
            ys.forEach(atY -> xs.forEach(atX -> {
                Footing footing = ModelFactory.eINSTANCE.createFooting();
                footing.setId(ids.get());
                footing.setX(atX);
                footing.setY(atY);
                footing.setDepth(depth.getAsDouble());
                footing.setShape(Shape.RECTANGLE);
                footing.setWidth(width.getAsDouble());
                footing.setLength(width.getAsDouble());
                footing.setBuilding(
                        project.getBuildings().size() == 1
                                ? project.getBuildings().get(0)
                                : null);
                loads.forEach((kind, typed) -> {
                    if (!typed.getText().isBlank()) {
                        Values.set(Newcomers.load(footing, kind), vertical, typed.getText());
                    }
                });
                made.add(footing);
            }));
            session.edit(
                    Words.text("columnGrid"), () -> project.getFoundations().addAll(made));
            session.select(made);
        });
    }

    /** The axes of bays written as {@code 3*6 4,5}: three of 6 m, then one of 4.5 m. */
    private static List<Double> axes(double first, String bays) {
        List<Double> axes = new ArrayList<>(List.of(first));
        for (String run : bays.isBlank()
                ? new String[0]
                : bays.strip().replaceAll("\\s*[*xх×]\\s*", "*").split("[;\\s]+")) {
            double span = Numbers.parse(run.substring(run.indexOf('*') + 1)).orElse(0);
            if (!run.matches("(\\d{1,4}\\*)?[^*]+") || span <= 0 || span > 1000) {
                throw new Refusal(Words.text("badBays", run));
            }
            for (int left = run.contains("*") ? Integer.parseInt(run.split("\\*")[0]) : 1; left > 0; left--) {
                axes.add(Compare.rounded(axes.get(axes.size() - 1) + span));
            }
        }
        return axes;
    }

    static void piles(Session session, List<PileFoundation> groups) {
        Prompt prompt = new Prompt("arrangePiles");
        DoubleSupplier along = prompt.number("piles.along", 3, 1, 100);
        DoubleSupplier across = prompt.number("piles.across", 2, 1, 100);
        DoubleSupplier spacing =
                prompt.number("piles.spacing", Compare.rounded(3 * Plans.pileSize(groups.get(0))), 0.1, 20);
        prompt.open("create", () -> {
            int columns = (int) along.getAsDouble();
            int rows = (int) across.getAsDouble();
            double step = spacing.getAsDouble();
            Pairs positions = new Pairs(IntStream.range(0, columns * rows)
                    .mapToObj(i -> new Pairs.Pair(
                            snap((i % columns - (columns - 1) / 2.0) * step, 0),
                            snap((i / columns - (rows - 1) / 2.0) * step, 0)))
                    .toList());
            session.edit(
                    Words.text("positions"),
                    () -> groups.forEach(
                            group -> Edits.set(group, ModelPackage.Literals.PILE_FOUNDATION__POSITIONS, positions)));
        });
    }
}
