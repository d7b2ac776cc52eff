package org.osnova.cli;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osnova.calc.engine.Method;
import org.osnova.model.file.Json;
import org.osnova.model.meta.Names;
import org.osnova.report.Help;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova methods}. */
@Command
final class MethodsCommand implements Runnable {

    private final Osnova root;

    @Parameters(arity = "0..1", paramLabel = "ID")
    private String id = "";

    @Option(names = "--search", paramLabel = "WORDS")
    private String search = "";

    @Option(names = "--json")
    private boolean json;

    MethodsCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public void run() {
        if (id.isEmpty()) {
            list();
        } else {
            describe();
        }
        root.catalogue().faults().forEach(root::tell);
    }

    private void list() {
        List<Method> methods = root.catalogue().families().values().stream()
                .flatMap(List::stream)
                .filter(method -> search.isEmpty() || method.matches(search))
                .toList();
        if (json) {
            root.out.println(Json.of(methods.stream().map(this::json).toList()).line());
        } else if (!methods.isEmpty()) {
            root.table(methods.stream()
                    .map(method -> List.of(Text.of(method.id()), method.title(), method.familyName()))
                    .toList());
        }
    }

    private void describe() {
        Optional<EClass> trait =
                id.contains(".") ? Optional.empty() : root.catalogue().trait(id);
        if (trait.isPresent()) {
            if (json) {
                root.out.println(new Json.Members()
                        .put("kind", id)
                        .put("inputs", inputs(trait.get()))
                        .line());
            } else {
                root.table(Help.inputs(trait.get()));
            }
            return;
        }
        Method method = root.catalogue()
                .method(id)
                .orElseThrow(() -> new Refusal(Text.concat(
                        Osnova.text("noMethod", id),
                        Names.suggestion(
                                id,
                                root.catalogue().methods().stream()
                                        .map(Method::id)
                                        .toList()))));
        if (json) {
            root.out.println(json(method).line());
            return;
        }
        root.out.println(
                root.plain(Text.concat(method.id(), "  ", method.title())) + "\n" + root.plain(method.description()));
        if (!method.subjects().isEmpty()) {
            root.out.println(root.plain(Osnova.text("names", subjects(method))));
        }
        root.out.println("\n" + root.plain(Osnova.text("inputs")));
        root.table(Help.inputs(method.type()));
        root.out.println("\n" + root.plain(Osnova.text("outputs")));
        root.table(Help.outputs(method));
    }

    private static List<String> subjects(Method method) {
        return method.subjects().stream()
                .map(subject -> subject.reference().getName())
                .toList();
    }

    private Json json(Method method) {
        return new Json.Members()
                .put("id", method.id())
                .put("name", root.plain(method.title()))
                .put("description", root.plain(method.description()))
                .put("family", method.family())
                .put("plugin", method.bundle())
                .put("subjects", subjects(method))
                .put("inputs", inputs(method.type()))
                .put(
                        "outputs",
                        method.outputs().stream()
                                .map(output -> new Json.Members()
                                        .put("key", output.key())
                                        .put("name", root.plain(output.name()))
                                        .put("unit", output.unit().symbol()))
                                .toList());
    }

    private List<Json.Members> inputs(EClass type) {
        return Method.inputs(type).stream()
                .map(field -> {
                    Json.Members input =
                            new Json.Members().put("key", field.key()).put("required", field.isRequired());
                    input.map().putAll(new Schema(root.language).of(field).map());
                    return input;
                })
                .toList();
    }
}
