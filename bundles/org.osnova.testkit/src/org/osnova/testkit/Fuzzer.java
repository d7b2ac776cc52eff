package org.osnova.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.calc.engine.Method;
import org.osnova.calc.result.Result;
import org.osnova.model.Analysis;
import org.osnova.model.Code;
import org.osnova.model.Identified;
import org.osnova.model.Project;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Pairs;
import org.osnova.model.meta.Range;

/**
 * Makes projects by redrawing the inputs of the cases from their Ecore ranges, edges included. None may crash or hang a solver,
 * and one with ordinary figures must not end in a number that is not finite.
 */
final class Fuzzer {

    private record Slot(EObject object, Field field) {}

    private final List<Analysis> seeds = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();
    private Random random = new Random();
    private boolean extreme;

    Fuzzer(List<Method> methods, List<Path> cases) {
        cases.stream()
                .map(file -> Bench.load(file.toString()))
                .flatMap(project -> project.getAnalyses().stream())
                .filter(analysis -> methods.stream().anyMatch(method -> method.type() == analysis.eClass()))
                .forEach(seeds::add);
    }

    List<String> run(int count) {
        Map<String, String> faults = new LinkedHashMap<>();
        for (int seed = 0; seed < count && faults.size() < 12 && !seeds.isEmpty(); seed++) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            Analysis origin = seeds.get(seed % seeds.size());
            Project project = EcoreUtil.copy((Project) origin.eContainer());
            Analysis analysis = Bench.find(project, Analysis.class, origin.getId());
            mutate(project, analysis);
            Result result = Bench.run(project, analysis, random.nextInt(3) == 0);
            List<String> found = new ArrayList<>(Audit.ofResult(result));
            if (extreme) {
                found.removeIf(fault -> fault.contains("but the step says"));
            } else if (Bench.messages(result).contains("found no finite value")) {
                found.add(Bench.messages(result));
            }
            found.forEach(fault -> faults.putIfAbsent(
                    fault.replaceAll("“[^”]*”|\\d", ""),
                    project.getName() + " " + origin.getId() + " with " + changes + ": " + fault));
        }
        return List.copyOf(faults.values());
    }

    private void mutate(Project project, Analysis analysis) {
        changes.clear();
        extreme = false;
        List<Slot> own = slots(analysis);
        List<Slot> others = new ArrayList<>();
        List<EObject> named = new ArrayList<>(analysis.eCrossReferences());
        if (analysis.getFoundation() == null) {
            named.addAll(project.getFoundations());
        }
        Copies.reachedFrom(named).forEach(object -> others.addAll(slots(object)));
        project.setCode(random.nextInt(4) == 0 ? Code.get(random.nextInt(3)) : project.getCode());
        for (int left = 1 + random.nextInt(random.nextInt(4) == 0 ? 8 : 3); left > 0; left--) {
            List<Slot> pool = others.isEmpty() || !own.isEmpty() && random.nextBoolean() ? own : others;
            if (!pool.isEmpty()) {
                redraw(pool.get(random.nextInt(pool.size())));
            }
        }
    }

    private static List<Slot> slots(EObject object) {
        List<Slot> slots = new ArrayList<>();
        Field.of(object.eClass()).stream()
                .filter(field -> field.kind() != Field.Kind.TEXT)
                .forEach(field -> slots.add(new Slot(object, field)));
        object.eContents().forEach(child -> slots.addAll(slots(child)));
        return slots;
    }

    private void redraw(Slot slot) {
        Field field = slot.field;
        boolean structural = field.kind() == Field.Kind.OBJECT || field.kind() == Field.Kind.REFERENCE;
        if (structural && random.nextInt(3) > 0) {
            return;
        }
        if (structural || random.nextInt(8) == 0) {
            slot.object.eUnset(field.feature());
        } else if (!field.isMany()) {
            slot.object.eSet(
                    field.feature(), draw(field, field.value(slot.object).orElse(1.0)));
        } else if (!field.values(slot.object).isEmpty()) {
            List<Object> list = field.values(slot.object);
            Object value = draw(field, list.remove(random.nextInt(list.size())));
            if (random.nextBoolean()) {
                list.add(value);
            }
        }
        changes.add(
                slot.object.eClass().getName() + (slot.object instanceof Identified named ? " " + named.getId() : "")
                        + "." + field.key() + "=" + (structural ? "none" : field.values(slot.object)));
    }

    private Object draw(Field field, Object present) {
        return switch (field.kind()) {
            case BOOLEAN -> random.nextBoolean();
            case CHOICE -> field.choices().get(random.nextInt(field.choices().size()));
            case INTEGER -> (Object) (int) Math.rint(number(field.range(), ((Number) present).doubleValue()));
            case NUMBER -> (Object) number(field.range(), ((Number) present).doubleValue());
            default -> {
                List<Pairs.Pair> pairs = present instanceof Pairs given && given.size() > 0
                        ? given.list()
                        : List.of(new Pairs.Pair(1, 1));
                yield new Pairs(pairs.stream()
                        .limit(1 + random.nextInt(pairs.size()))
                        .map(pair ->
                                random.nextBoolean() ? pair : new Pairs.Pair(pair.x(), number(field.range(), pair.y())))
                        .toList());
            }
        };
    }

    private double number(Range range, double present) {
        double usual = present == 0 ? 1 : present;
        double low = range.hasLow() ? range.low() + (range.lowIncluded() ? 0 : 1e-6) : -1e9;
        double high = range.hasHigh() ? range.high() - (range.highIncluded() ? 0 : 1e-6) : 1e9;
        double value = Math.max(
                low,
                Math.min(
                        high,
                        switch (random.nextInt(10)) {
                            case 0 -> low;
                            case 1 -> high;
                            case 2 -> 0;
                            case 3 -> -usual;
                            case 4 -> usual * Math.pow(10, random.nextDouble(-3, 3));
                            default -> usual * Math.pow(3, random.nextDouble(-1, 1));
                        }));
        extreme |= value != 0 && Math.abs(Math.log10(Math.abs(value / usual))) > 1;
        return value;
    }
}
