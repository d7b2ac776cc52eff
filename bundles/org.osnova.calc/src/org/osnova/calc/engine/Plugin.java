package org.osnova.calc.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Solver;
import org.osnova.model.ModelPackage;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** The services of one bundle, loaded when first needed so that a command pays only for the plug-ins that it uses. */
public final class Plugin {

    /** What a bundle gave, or why it gave nothing. */
    record Contents(List<Method> methods, List<EClass> traits, List<Object> services, List<Text> faults) {}

    private static final Messages WORDS = Messages.of(Solver.class);

    private final String bundle;
    private final Supplier<List<Object>> services;
    private @Nullable Contents contents;

    /** @param services gives its solvers, soil sources and migrations */
    public Plugin(String bundle, Supplier<List<Object>> services) {
        this.bundle = bundle;
        this.services = services;
    }

    public String bundle() {
        return bundle;
    }

    /** The first part of its methods' ids: the last part of its bundle's name. */
    public String id() {
        return bundle.substring(bundle.lastIndexOf('.') + 1);
    }

    synchronized boolean isLoaded() {
        return contents != null;
    }

    synchronized Contents contents() {
        Contents known = contents;
        if (known == null) {
            known = load();
            contents = known;
        }
        return known;
    }

    private Contents load() {
        Map<String, Method> methods = new HashMap<>();
        List<Text> faults = new ArrayList<>();
        try {
            List<Object> all = services.get();
            for (Object service : all) {
                if (service instanceof Solver<?> solver) {
                    Method method = Method.of(solver, bundle);
                    if (!method.type().getEPackage().getName().equals(id())) {
                        faults.add(WORDS.text("wrongPackage", bundle, method.id(), id()));
                    } else if (methods.putIfAbsent(method.id(), method) != null) {
                        faults.add(WORDS.text("takenId", bundle, method.id(), bundle));
                    }
                }
            }
            List<Method> ordered = methods.values().stream()
                    .sorted(Comparator.comparingInt(method ->
                            method.type().getEPackage().getEClassifiers().indexOf(method.type())))
                    .toList();
            List<EClass> traits = ordered.stream()
                    .limit(1)
                    .flatMap(method -> method.type().getEPackage().getEClassifiers().stream())
                    .filter(EClass.class::isInstance)
                    .map(EClass.class::cast)
                    .filter(type -> !type.isAbstract() && ModelPackage.Literals.SOIL_TRAIT.isSuperTypeOf(type))
                    .toList();
            return new Contents(ordered, traits, all, faults);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return new Contents(
                    List.of(), List.of(), List.of(), List.of(WORDS.text("notLoaded", bundle, e.toString())));
        }
    }
}
