package org.osnova.model.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.osnova.model.Project;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;

/** Reads and writes {@code *.osnova}. A fault of the file as a whole is a {@link Refusal}; a fault of one value stays on its object. */
public final class ProjectFile {

    /** The newest format, in which files are written. */
    public static final int FORMAT = 1;

    /** The step at index i raises format i + 1 to the next. A new format adds one, and a frozen file to the tests. */
    private static final List<Consumer<Json.Members>> UPGRADES = List.of();

    private ProjectFile() {}

    public static Project load(Path file, Vocabulary vocabulary) {
        return parse(Decoded.of(Disk.read(file)).text(), vocabulary);
    }

    public static Project parse(String text, Vocabulary vocabulary) {
        if (!(Json.parse(text) instanceof Json.Members json)) {
            throw new Refusal(Names.WORDS.text("notAProject"));
        }
        upgrade(json, UPGRADES);
        try {
            return ProjectReader.read(json, vocabulary);
        } catch (Refusal refusal) {
            throw refusal.subject() instanceof EObject object
                    ? new Refusal(Names.explain(object, refusal.key(), refusal.reason()))
                    : refusal;
        }
    }

    static void upgrade(Json.Members json, List<Consumer<Json.Members>> steps) {
        Json format = json.find("format").orElseThrow(() -> new Refusal(Names.WORDS.text("noFormat")));
        if (!(format instanceof Json.Numeral number) || number.value() < 1 || number.value() % 1 != 0) {
            throw new Refusal(Names.WORDS.text("badFormat", format.line()));
        }
        if (number.value() > steps.size() + 1) {
            throw new Refusal(Names.WORDS.text("newerFormat", number.digits(), steps.size() + 1));
        }
        steps.subList((int) number.value() - 1, steps.size()).forEach(step -> step.accept(json));
        json.map().remove("format");
    }

    /** The file's text; the same project always gives the same text. */
    public static String print(Project project) {
        return ProjectWriter.write(project).pretty();
    }

    /** Replaces the file in one step. */
    public static void save(Project project, Path file) {
        byte[] bytes = print(project).getBytes(StandardCharsets.UTF_8);
        Disk.write(file, out -> out.write(bytes));
    }
}
