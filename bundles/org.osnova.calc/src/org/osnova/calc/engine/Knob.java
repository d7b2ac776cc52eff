package org.osnova.calc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.osnova.calc.Solver;
import org.osnova.model.Analysis;
import org.osnova.model.Borehole;
import org.osnova.model.Identified;
import org.osnova.model.Project;
import org.osnova.model.SoilTrait;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/**
 * A numeric input that an analysis may depend on.
 *
 * @param path its keys and ids from the project down, such as {@code foundations.F1.pile.length} or {@code soils.loam.modulus}
 */
public record Knob(String path, EObject object, Field field) {

    private static final Messages WORDS = Messages.of(Solver.class);

    /** Those of the analysis and of all that it refers to; with no borehole among these, of all the boreholes. */
    public static List<Knob> of(Analysis analysis) {
        Set<EObject> reached = Copies.reachedFrom(List.of(analysis));
        if (reached.stream().noneMatch(Borehole.class::isInstance)
                && analysis.eContainer() instanceof Project project) {
            reached.addAll(Copies.reachedFrom(project.getBoreholes()));
        }
        List<Knob> knobs = new ArrayList<>();
        reached.forEach(object -> collect(object, knobs));
        return knobs;
    }

    private static void collect(EObject object, List<Knob> knobs) {
        Field.of(object.eClass()).stream()
                .filter(field -> field.isNumeric() && !field.isMany() && field.appliesTo(object))
                .forEach(field -> knobs.add(new Knob(pathOf(object) + field.key(), object, field)));
        object.eContents().forEach(child -> collect(child, knobs));
    }

    private static String pathOf(EObject object) {
        EObject parent = object.eContainer();
        if (parent == null) {
            return "";
        }
        String above = pathOf(parent) + object.eContainingFeature().getName() + ".";
        if (!(parent.eGet(object.eContainingFeature()) instanceof List<?> list)) {
            return above;
        }
        return above
                + (object instanceof Identified named
                        ? named.getId()
                        : object instanceof SoilTrait ? Names.tag(object) : list.indexOf(object) + 1)
                + ".";
    }

    /** The knob with this path, or the only one whose path ends so. {@code foundation.width} and the like name the analysis's own subject. */
    public static Knob find(Analysis analysis, String name) {
        Project project = (Project) analysis.eContainer();
        List<Knob> near = of(analysis);
        String ending = "." + name.replaceFirst("^(foundation|borehole|building|soil)\\.", "");
        String list = ending.length() > name.length() ? "" : name.substring(0, name.indexOf('.')) + "s.";
        List<Knob> found = near.stream()
                .filter(knob -> knob.path.startsWith(list) && ("." + knob.path).endsWith(ending))
                .toList();
        if (found.isEmpty()) {
            List<Knob> all = new ArrayList<>();
            collect(project, all);
            found = all.stream().filter(knob -> knob.path.equals(name)).toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new Refusal(
                found.isEmpty()
                        ? Text.concat(
                                WORDS.text("sweep.noInput", name),
                                Names.suggestion(
                                        name,
                                        near.stream()
                                                .map(knob -> knob.field.key())
                                                .toList()))
                        : WORDS.text(
                                "sweep.manyInputs",
                                name,
                                found.stream().limit(10).map(Knob::path).toList()));
    }

    public Text label() {
        return Text.concat(Names.place(object), ": ", field.label());
    }

    void set(double value) {
        Edits.set(
                object,
                field.feature(),
                field.kind() == Field.Kind.INTEGER ? (Object) (int) Math.round(value) : (Object) value);
    }
}
