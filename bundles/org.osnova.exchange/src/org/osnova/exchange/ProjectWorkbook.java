package org.osnova.exchange;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.osnova.model.Borehole;
import org.osnova.model.Foundation;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.file.Json;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Language;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** A project as a workbook that imports back. What has no column (traits, analyses) goes as JSON on a last sheet. */
public final class ProjectWorkbook {

    private static final String MARK = "Osnova JSON";
    private static final int CHUNK = 30_000;
    private static final Map<String, Target.Entity> LISTS = Map.of(
            "buildings",
            Target.Entity.BUILDING,
            "soils",
            Target.Entity.SOIL,
            "boreholes",
            Target.Entity.BOREHOLE,
            "foundations",
            Target.Entity.FOUNDATION);

    private ProjectWorkbook() {}

    /** The sheets with their headings and no rows. */
    public static Spreadsheet template(Language language) {
        return tables(ModelFactory.eINSTANCE.createProject(), language);
    }

    public static Spreadsheet of(Project project, Language language) {
        Json.Members rest = (Json.Members) Json.parse(ProjectFile.print(project));
        LISTS.forEach((list, entity) -> {
            Set<String> tabulated = targets(entity).stream()
                    .map(target -> target.holder().isEmpty() ? target.key() : target.holder())
                    .collect(Collectors.toCollection(HashSet::new));
            tabulated.addAll(List.of("layers", "loads"));
            List<Object> objects = Edits.list(project, ModelPackage.Literals.PROJECT.getEStructuralFeature(list));
            List<Json> written = Draft.list(rest, list);
            for (int i = 0; i < objects.size(); i++) {
                EObject object = (EObject) objects.get(i);
                ((Json.Members) written.get(i))
                        .map()
                        .keySet()
                        .removeIf(key -> !key.equals("id")
                                && tabulated.contains(key)
                                && Inputs.unread(object, key).isEmpty());
            }
            written.removeIf(object -> ((Json.Members) object).map().size() == 1);
        });
        String json = rest.line();
        List<List<Object>> rows = new ArrayList<>(List.of(List.of(MARK)));
        // The bars keep a space at a cut from being trimmed.
        for (int from = 0; from < json.length(); from += CHUNK) {
            rows.add(List.of("|" + json.substring(from, Math.min(json.length(), from + CHUNK)) + "|"));
        }
        return tables(project, language).add(Text.of("Osnova"), rows);
    }

    private static List<Target> targets(Target.Entity entity) {
        return Dictionary.TARGETS.stream()
                .filter(target ->
                        target.entity() == entity && (target.field().isPresent() || target.is("foundation.kind")))
                .toList();
    }

    private static Spreadsheet tables(Project project, Language language) {
        List<Target> owner = targets(Target.Entity.FOUNDATION).subList(0, 1);
        return new Spreadsheet(language)
                .add(
                        Words.text("soils"),
                        rows(targets(Target.Entity.SOIL), project.getSoils(), List.of(), soil -> List.of()))
                .add(
                        Words.text("boreholes"),
                        rows(
                                targets(Target.Entity.BOREHOLE),
                                project.getBoreholes(),
                                targets(Target.Entity.LAYER),
                                Borehole::getLayers))
                .add(
                        Words.text("buildings"),
                        rows(targets(Target.Entity.BUILDING), project.getBuildings(), List.of(), building -> List.of()))
                .add(
                        Words.text("foundations"),
                        rows(
                                targets(Target.Entity.FOUNDATION),
                                project.getFoundations(),
                                List.of(),
                                foundation -> List.of()))
                .add(
                        Words.text("loads"),
                        rows(
                                owner,
                                project.getFoundations().stream()
                                        .filter(foundation ->
                                                !foundation.getLoads().isEmpty())
                                        .toList(),
                                targets(Target.Entity.LOAD),
                                Foundation::getLoads));
    }

    /** A row for each object or, if it has any, for each of its parts. */
    private static <T extends EObject> List<List<Object>> rows(
            List<Target> own, List<T> objects, List<Target> ofParts, Function<T, List<? extends EObject>> parts) {
        List<List<Object>> rows = new ArrayList<>(List.of(Stream.concat(own.stream(), ofParts.stream())
                .<Object>map(ProjectWorkbook::heading)
                .toList()));
        for (T object : objects) {
            List<Object> cells =
                    own.stream().map(target -> cell(object, target)).toList();
            if (parts.apply(object).isEmpty()) {
                rows.add(cells);
            }
            parts.apply(object)
                    .forEach(part -> rows.add(Stream.concat(
                                    cells.stream(), ofParts.stream().map(target -> cell(part, target)))
                            .toList()));
        }
        return rows;
    }

    private static Text heading(Target target) {
        return target.isNumeric()
                ? Text.concat(
                        target.label(), ", ", target.unit().equals(NONE) ? Words.text("fractionShort") : target.unit())
                : target.label();
    }

    private static Object cell(EObject object, Target target) {
        if (target.field().isEmpty()) {
            return Names.of(object.eClass());
        }
        Field field = target.field().get();
        Optional<Object> owner = target.holder().isEmpty()
                ? Optional.of(object)
                : Field.find(object.eClass(), target.holder()).flatMap(holder -> holder.value(object));
        return owner.map(EObject.class::cast)
                .filter(found ->
                        field.feature().getEContainingClass().isInstance(found) && found.eIsSet(field.feature()))
                .flatMap(field::value)
                .map(value -> value instanceof Number
                        ? value
                        : value instanceof Pairs pairs
                                ? pairs.list().stream()
                                        .map(pair -> Numbers.exact(pair.x(), Language.EN) + " "
                                                + Numbers.exact(pair.y(), Language.EN))
                                        .collect(Collectors.joining("; "))
                                : field.show(value))
                .orElse("");
    }

    static boolean isRemainder(RawTable table) {
        return !table.rows().isEmpty() && table.rows().get(0).cell(0).text().equals(MARK);
    }

    /** What belongs to a row that the user has deleted is dropped with it. */
    static void mergeRemainder(RawTable table, Draft draft) {
        String text = table.rows().stream()
                .skip(1)
                .map(row -> row.cell(0).text().replaceAll("^\\||\\|$", ""))
                .collect(Collectors.joining());
        if (!text.startsWith("{") || !(Json.parse(text) instanceof Json.Members rest)) {
            throw new Refusal(Text.concat(table.name(), ": ", Words.text("notAProject")));
        }
        rest.map().forEach((key, value) -> {
            if (value instanceof Json.Items items
                    && items.list().stream()
                            .allMatch(item -> item instanceof Json.Members object
                                    && object.word("id").isPresent())) {
                items.list().stream()
                        .map(Json.Members.class::cast)
                        .filter(object -> !LISTS.containsKey(key)
                                || draft.all(key).containsKey(object.word("id").orElseThrow()))
                        .forEach(object -> {
                            String id = object.word("id").orElseThrow();
                            Json.Members target =
                                    draft.all(key).computeIfAbsent(id, absent -> draft.add(draft.root(), key));
                            object.map()
                                    .forEach((name, part) ->
                                            draft.set(target, target, name, Optional.of(part), Text.of(id)));
                        });
            } else if (key.equals("format") || draft.root().find(key).isEmpty()) {
                draft.root().put(key, value);
            }
        });
    }
}
