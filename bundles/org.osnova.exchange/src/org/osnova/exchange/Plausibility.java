package org.osnova.exchange;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.osnova.calc.Survey;
import org.osnova.calc.result.Message;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.model.Borehole;
import org.osnova.model.Identified;
import org.osnova.model.Layer;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.SoilKind;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;

/** Reports what is wrong or suspect in the objects that an import brought. They are kept as they stand. */
final class Plausibility {

    private Plausibility() {}

    static void check(Project project, Draft draft) {
        Survey survey = new Survey(project, soil -> List.of());
        Map<List<Object>, Borehole> logs = new HashMap<>();
        List<String> untyped = new ArrayList<>();
        for (EObject object : project.eContents()) {
            (object instanceof Identified named ? draft.origin(named) : Optional.<Text>empty()).ifPresent(origin -> {
                Consumer<Text> warn = text -> draft.warn(Text.concat(origin, ": ", text));
                // That a new object is not yet complete is for the analyses to say.
                Stream.concat(
                                Inputs.faults(object).stream()
                                        .filter(fault -> fault.subject() instanceof Layer
                                                || fault.subject() instanceof EObject owner
                                                        && (Inputs.unread(owner, fault.key())
                                                                        .isPresent()
                                                                || Field.find(owner.eClass(), fault.key())
                                                                        .filter(field -> owner.eIsSet(field.feature()))
                                                                        .isPresent())),
                                Inputs.doubts(object).stream())
                        .forEach(fault -> warn.accept(
                                Message.of(Message.Severity.WARNING, fault).text()));
                if (object instanceof Soil soil && !soil.isSetType()) {
                    untyped.add(soil.getId());
                }
                if (object instanceof Soil soil && soil.getUnread().isEmpty()) {
                    soil(soil, survey.material(soil), warn);
                }
                if (object instanceof Borehole hole && !hole.getLayers().isEmpty()) {
                    borehole(hole, logs, warn);
                }
            });
        }
        if (!untyped.isEmpty()) {
            draft.warn(Words.text(
                    "untyped",
                    untyped.stream().limit(30).toList(),
                    untyped.size() > 30 ? Words.text("andMore", untyped.size() - 30) : ""));
        }
    }

    private static void soil(Soil soil, Material material, Consumer<Text> warn) {
        material.peek(Property.SATURATION).stream()
                .filter(saturation -> Compare.above(saturation, 1))
                .forEach(saturation -> warn.accept(Words.text("oversaturated", soil.getId(), saturation)));
        material.peek(Property.PLASTICITY_INDEX).ifPresent(index -> {
            SoilKind kind = Compare.atMost(index, 0.07)
                    ? SoilKind.SANDY_LOAM
                    : Compare.atMost(index, 0.17) ? SoilKind.LOAM : SoilKind.CLAY;
            if (material.findType().filter(SoilType::isClayey).isPresent() && kind != soil.getType()) {
                warn.accept(Words.text("otherType", soil.getId(), Names.of(soil.getType()), index, Names.of(kind)));
            }
        });
    }

    private static void borehole(Borehole hole, Map<List<Object>, Borehole> logs, Consumer<Text> warn) {
        List<Double> bottoms = hole.getLayers().stream().map(Layer::getBottom).toList();
        double end = Collections.max(bottoms);
        if (hole.getWaterDepth() != null && hole.getWaterDepth() > end) {
            warn.accept(Words.text("waterBelowEnd", hole.getId(), M.of(hole.getWaterDepth()), M.of(end)));
        }
        Borehole twin = hole.getElevation() == null || bottoms.size() < 2
                ? null
                : logs.putIfAbsent(List.of(hole.getElevation(), bottoms), hole);
        if (twin != null) {
            warn.accept(Words.text("sameLog", hole.getId(), twin.getId()));
        }
    }
}
