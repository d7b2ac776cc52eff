package org.osnova.model.meta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.model.Element;
import org.osnova.model.Identified;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.Unread;
import org.osnova.model.file.Json;

/** Copies and deletes a project's objects without leaving a reference wrong. */
public final class Copies {

    private Copies() {}

    /** The objects and whatever they, or what they contain, refer to, directly or not. */
    public static Set<EObject> reachedFrom(Collection<? extends EObject> objects) {
        Set<EObject> reached = new LinkedHashSet<>();
        for (Deque<EObject> queue = new ArrayDeque<>(objects); !queue.isEmpty(); ) {
            EObject object = queue.remove();
            if (reached.add(object)) {
                queue.addAll(references(object));
            }
        }
        return reached;
    }

    /** What the object and its contents refer to directly. */
    public static List<EObject> references(EObject object) {
        List<EObject> references = new ArrayList<>(object.eCrossReferences());
        object.eContents().forEach(child -> references.addAll(references(child)));
        return references;
    }

    /** The member of one of the project's lists that is, or contains, the object. */
    public static EObject top(EObject object) {
        return object.eContainer() == null || object.eContainer() instanceof Project
                ? object
                : top(object.eContainer());
    }

    /** The list of the project in which objects of this kind stand. */
    public static EReference listOf(EObject object) {
        return ModelPackage.Literals.PROJECT.getEReferences().stream()
                .filter(list -> list.getEType().isInstance(object))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Copies the objects into a project with what they refer to. What the project already has, the same under the same id, is shared;
     * anything else whose id is taken gets a new one.
     *
     * @return the copies of the objects named
     */
    public static List<EObject> into(Project target, List<? extends EObject> objects) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        List<EObject> all = new ArrayList<>(reachedFrom(objects));
        all.removeIf(object -> !objects.contains(object) && object.eContainer() == target);
        all.sort(Comparator.comparingInt(object -> listOf(object).getFeatureID()));
        Map<EObject, EObject> shared = new HashMap<>();
        for (EObject object : all) {
            Optional<Object> twin = objects.contains(object)
                    ? Optional.empty()
                    : Edits.list(target, listOf(object)).stream()
                            .filter(other -> EcoreUtil.equals(object, (EObject) other))
                            .findFirst();
            twin.ifPresentOrElse(found -> shared.put(object, (EObject) found), () -> copier.copy(object));
        }
        copier.copyReferences();
        all.removeAll(shared.keySet());
        for (EObject object : all) {
            EObject copy = copier.get(object);
            EcoreUtil.ExternalCrossReferencer.find(copy)
                    .forEach((old, settings) -> settings.stream()
                            .filter(setting -> shared.containsKey(old))
                            .forEach(setting -> EcoreUtil.replace(setting, old, shared.get(old))));
            List<Object> list = Edits.list(target, listOf(object));
            if (copy instanceof Identified named
                    && list.stream().anyMatch(other -> Objects.equals(((Identified) other).getId(), named.getId()))) {
                named.setId(Edits.ids(list, Objects.toString(named.getId(), "").replaceFirst("\\d+$", ""))
                        .get());
            }
            list.add(copy);
        }
        return objects.stream().<EObject>map(copier::get).toList();
    }

    /** The members of the project's lists, other than these objects, that refer to one of them. */
    public static List<EObject> usersOf(Project project, Collection<? extends EObject> objects) {
        Set<EObject> used = new HashSet<>(objects);
        return project.eContents().stream()
                .filter(user ->
                        !used.contains(user) && references(user).stream().anyMatch(used::contains))
                .toList();
    }

    /**
     * Deletes the objects and the analyses and sweeps of them. Any other reference to one stays as an unknown reference, an error until it
     * is mended: to drop a foundation's borehole silently would put it on other ground.
     */
    public static void delete(Project project, Collection<? extends EObject> objects) {
        Set<EObject> gone = new HashSet<>(objects);
        project.getAnalyses().stream()
                .filter(analysis -> Stream.of(
                                analysis.getFoundation(),
                                analysis.getBorehole(),
                                analysis.getBuilding(),
                                analysis.getSoil())
                        .anyMatch(gone::contains))
                .forEach(gone::add);
        project.getSweeps().stream()
                .filter(sweep -> gone.contains(sweep.getAnalysis()))
                .forEach(gone::add);
        gone.stream()
                .collect(Collectors.groupingBy(object -> List.of(object.eContainer(), object.eContainingFeature())))
                .values()
                .forEach(siblings -> {
                    EObject first = siblings.get(0);
                    if (first.eContainingFeature().isMany()) {
                        Edits.list(first.eContainer(), first.eContainingFeature())
                                .removeAll(new HashSet<>(siblings));
                    } else {
                        EcoreUtil.remove(first);
                    }
                });
        EcoreUtil.UsageCrossReferencer.findAll(gone, project)
                .forEach((old, settings) -> settings.forEach(setting -> {
                    EcoreUtil.remove(setting, old);
                    if (!setting.getEStructuralFeature().isMany()) {
                        Unread dangling = ModelFactory.eINSTANCE.createUnread();
                        dangling.setKey(setting.getEStructuralFeature().getName());
                        dangling.setJson(Json.of(Objects.toString(((Identified) old).getId(), ""))
                                .line());
                        ((Element) setting.getEObject()).getUnread().add(dangling);
                    }
                }));
    }
}
