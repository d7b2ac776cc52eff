package org.osnova.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.calc.Table;
import org.osnova.calc.engine.Method;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Result;
import org.osnova.figure.paper.Mark;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.file.Json;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Span;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** What must hold of any result, whatever its method. Each function returns the faults that it found. */
public final class Audit {

    private Audit() {}

    /** Runs {@code NAME.osnova} against {@code NAME.expected.json}, and audits each result and the saving of the file. */
    public static List<String> ofCase(Path file) {
        Project project = Bench.load(file.toString());
        String before = ProjectFile.print(project);
        Json.Members expected = (Json.Members) Json.parse(
                Bench.read(file.resolveSibling(file.getFileName().toString().replace(".osnova", ".expected.json"))));
        List<String> faults = new ArrayList<>();
        members(expected, "analyses").forEach((id, json) -> {
            Json.Members wanted = (Json.Members) json;
            double tolerance = ((Json.Numeral) wanted.find("tolerance")
                            .or(() -> expected.find("tolerance"))
                            .orElseThrow())
                    .value();
            Result result = Bench.run(project, id);
            Result quick = Bench.run(project, result.analysis(), false);
            List<String> found = new ArrayList<>(ofResult(result));
            wanted.word("status")
                    .filter(status -> !status.equals(result.status().key()))
                    .ifPresent(status -> found.add("status " + result.status().key() + ", expected " + status + ": "
                            + Bench.messages(result)));
            members(wanted, "values").forEach((key, value) -> {
                Json actual = Json.of(result.values().getOrDefault(key, Json.Constant.NULL));
                if (!same(actual, value, tolerance)) {
                    found.add(key + " = " + actual.line() + ", expected " + value.line());
                }
            });
            if (!quick.values().equals(result.values())
                    || !Bench.messages(quick).equals(Bench.messages(result))) {
                found.add("recording changes the values or the messages");
            }
            found.forEach(fault -> faults.add(id + ": " + fault));
        });
        if (!before.equals(ProjectFile.print(project))) {
            faults.add("solving changed the project");
        }
        if (!before.equals(ProjectFile.print(ProjectFile.parse(before, Bench.catalogue())))) {
            faults.add("saving is not stable");
        }
        return faults;
    }

    private static Map<String, Json> members(Json.Members object, String key) {
        return object.map().get(key) instanceof Json.Members inner ? inner.map() : Map.of();
    }

    private static boolean same(Json actual, Json wanted, double tolerance) {
        if (actual instanceof Json.Items one && wanted instanceof Json.Items other) {
            return one.list().size() == other.list().size()
                    && IntStream.range(0, one.list().size())
                            .allMatch(i -> same(one.list().get(i), other.list().get(i), tolerance));
        }
        if (actual instanceof Json.Numeral one && wanted instanceof Json.Numeral other) {
            return Math.abs(one.value() - other.value()) <= Math.max(tolerance * Math.abs(other.value()), 1e-7);
        }
        return actual.equals(wanted);
    }

    /** Every formula gives its value, every text exists in both languages, every figure can be set, and every value is declared. */
    public static List<String> ofResult(Result result) {
        Set<String> faults = new LinkedHashSet<>();
        List<Text> texts = new ArrayList<>();
        result.messages().forEach(message -> texts.add(message.text()));
        result.bases().forEach(basis -> texts.add(basis.what()));
        result.proposals().forEach(proposal -> texts.add(proposal.label()));
        result.amounts().forEach(amount -> texts.add(Text.concat(amount.name(), amount.quantity())));
        result.values().values().forEach(value -> texts.add(Table.cell(value)));
        for (Block block : result.working()) {
            texts.addAll(texts(block));
            if (block instanceof Block.Step step) {
                step(step, faults);
            }
        }
        for (Text text : texts) {
            for (Language language : Language.values()) {
                String shown = text.plain(language);
                if (shown.contains("⟦") || shown.contains("NaN")) {
                    faults.add("unfinished text: " + shown);
                }
            }
        }
        if (Bench.messages(result).matches("(?s).*(This is a fault of the plug-in|did not finish in).*")) {
            faults.add(Bench.messages(result));
        }
        Bench.catalogue().method(result.analysis()).ifPresent(method -> {
            List<String> declared =
                    method.outputs().stream().map(Method.Output::key).toList();
            result.values().keySet().stream()
                    .filter(key -> !declared.contains(key))
                    .forEach(key -> faults.add("the value " + key + " is not declared"));
        });
        return List.copyOf(faults);
    }

    private static void step(Block.Step step, Set<String> faults) {
        step.formula().ifPresent(formula -> {
            double evaluated = formula.evaluate(step.operandArray());
            if (!(Math.abs(evaluated - step.value().value()) <= 1e-6 * Math.abs(evaluated) + 1e-8)) {
                faults.add(formula + " gives " + evaluated + " with " + step.operands() + ", but the step says "
                        + step.value().value());
            }
        });
        if (step.clause().isEmpty()) {
            faults.add("the step " + step.symbol() + " cites nothing; start a section first");
        }
    }

    private static List<Text> texts(Block block) {
        if (block instanceof Block.Heading heading) {
            return List.of(heading.title());
        }
        if (block instanceof Block.Remark remark) {
            return List.of(remark.text());
        }
        if (block instanceof Block.Step step) {
            return List.of(
                    step.name(),
                    step.value(),
                    Text.join("", step.clause().stream().toList()));
        }
        if (block instanceof Check check) {
            return List.of(check.name(), Text.join("", check.clause().stream().toList()));
        }
        if (block instanceof Block.Picture picture) {
            return List.of(
                    picture.caption(),
                    language -> picture.figure().fit(100, 80, language).marks().stream()
                            .flatMap(mark ->
                                    mark instanceof Mark.Words words ? words.spans().stream() : Stream.<Span>empty())
                            .toList());
        }
        Table table = (Table) block;
        List<Text> texts = new ArrayList<>(List.of(table.title()));
        table.columns().forEach(column -> texts.add(column.heading()));
        table.rows().forEach(texts::addAll);
        return texts;
    }

    /** Both languages have the same keys, with the same placeholders. */
    public static List<String> ofMessages(Messages messages) {
        Map<String, String> english = messages.patterns(Language.EN);
        Map<String, String> russian = messages.patterns(Language.RU);
        Function<String, Set<String>> placeholders = pattern -> Pattern.compile("(?<![_^])\\{\\d}")
                .matcher(pattern)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        return Stream.concat(english.keySet().stream(), russian.keySet().stream())
                .distinct()
                .sorted()
                .filter(key -> !english.containsKey(key)
                        || !russian.containsKey(key)
                        || !placeholders.apply(english.get(key)).equals(placeholders.apply(russian.get(key))))
                .map(key -> "the message " + key + " differs between the languages")
                .toList();
    }

    /** Every class, input, choice and value of the plug-in has its words, and every unit its Russian form. */
    public static List<String> ofModel(List<Method> methods) {
        List<Text> texts = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Method method : methods) {
            texts.addAll(List.of(method.description(), method.plugin()));
            method.outputs().forEach(output -> texts.addAll(List.of(output.name(), output.unit())));
            if (Arrays.stream(method.solver().getClass().getDeclaredMethods())
                    .anyMatch(declared -> declared.getName().equals("isNeeded"))) {
                texts.add(method.advice());
            }
        }
        for (EClassifier classifier : methods.get(0).type().getEPackage().getEClassifiers()) {
            if (classifier instanceof EEnum choice) {
                choice.getELiterals().forEach(word -> texts.add(Names.of(choice, word)));
            }
            if (classifier instanceof EClass type && !type.isAbstract()) {
                texts.add(Names.of(type));
                if (!ModelPackage.Literals.ELEMENT.isSuperTypeOf(type)) {
                    faults.add(type.getName() + " must extend Analysis, SoilTrait or Element");
                }
                for (Field field : Field.of(type)) {
                    texts.addAll(List.of(
                            field.label(),
                            field.unit(),
                            field.xUnit(),
                            field.group().isEmpty() ? Text.EMPTY : field.groupLabel()));
                    field.appliesTo(EcoreUtil.create(type));
                    field.defaultValue()
                            .flatMap(value -> Inputs.objection(field, value))
                            .ifPresent(cause -> faults.add("the default of " + field.key() + " is out of its range"));
                }
            }
        }
        texts.stream()
                .filter(text -> text.plain(Language.EN).contains("⟦")
                        || text instanceof Unit
                                && text.plain(Language.RU).replace("°C", "").matches(".*[A-Za-z].*"))
                .map(text -> "no words for " + text.plain(Language.EN))
                .distinct()
                .forEach(faults::add);
        return faults;
    }

    /** Audits the plug-in in the working folder without JUnit, and exits with 1 on a fault. The argument is its bundle's name. */
    public static void main(String[] arguments) {
        List<String> faults = new ArrayList<>();
        Map<String, Supplier<List<String>>> audits = ofPlugin(arguments[0]);
        audits.forEach((name, audit) ->
                audit.get().stream().limit(20).map(fault -> name + ": " + fault).forEach(faults::add));
        faults.forEach(System.err::println);
        System.out.println(audits.size() + " audits, " + faults.size() + " faults");
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    /** Every audit of the plug-in whose {@code src} and {@code cases} are in the working folder, by name. */
    static Map<String, Supplier<List<String>>> ofPlugin(String bundle) {
        List<Method> methods = Bench.catalogue().methods().stream()
                .filter(method -> method.bundle().equals(bundle))
                .toList();
        List<Path> cases = Bench.files(Path.of("cases"), ".osnova");
        Map<String, Supplier<List<String>>> audits = new LinkedHashMap<>();
        audits.put(
                "loading",
                () -> Stream.concat(
                                Bench.catalogue().faults().stream().map(fault -> fault.plain(Language.EN)),
                                Stream.of("no solver or no case").filter(fault -> methods.isEmpty() || cases.isEmpty()))
                        .toList());
        if (!methods.isEmpty()) {
            Messages messages = Names.messages(methods.get(0).type());
            cases.forEach(file -> audits.put(file.getFileName().toString(), () -> ofCase(file)));
            audits.put("messages", () -> ofMessages(messages));
            audits.put("model", () -> ofModel(methods));
            audits.put("sources", () -> Sources.audit(Path.of("src"), messages));
            audits.put(
                    "random projects",
                    () -> new Fuzzer(methods, cases).run(Integer.getInteger("osnova.fuzz", 60) * methods.size()));
        }
        return audits;
    }
}
