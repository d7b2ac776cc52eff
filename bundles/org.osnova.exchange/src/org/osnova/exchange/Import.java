package org.osnova.exchange;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osnova.model.Project;
import org.osnova.model.file.Decoded;
import org.osnova.model.file.Disk;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.file.Vocabulary;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/**
 * Reads tables and AGS files into a copy of a project. The command line and the wizard share it.
 *
 * @param understood how each file was read: its encoding, and each column with its unit
 * @param warnings faults of the data, which is kept as it stands
 * @param changes values that the project had and that are now different
 */
public record Import(Project project, List<Text> understood, List<Text> warnings, List<Text> changes) {

    /** A file's name and bytes, or the clipboard's. */
    public record Source(String name, byte[] bytes) {

        public static Source of(Path file) {
            try {
                return new Source(file.toString(), Disk.read(file));
            } catch (Refusal refusal) {
                throw new Refusal(Text.concat(file, ": ", refusal.reason()));
            }
        }
    }

    /**
     * @param base is not changed
     * @throws Question where a guess would matter
     * @throws Refusal where a file cannot be read
     */
    public static Import of(
            Project base, List<Source> sources, Map<Question.Key, String> answers, Vocabulary vocabulary) {
        Draft draft = new Draft(base, answers);
        List<Layout> layouts = new ArrayList<>();
        List<RawTable> remainders = new ArrayList<>();
        for (Source source : sources) {
            List<RawTable> tables = Workbooks.isWorkbook(source.bytes) ? Workbooks.read(source) : text(source, draft);
            int before = layouts.size() + remainders.size();
            for (RawTable table : tables) {
                if (ProjectWorkbook.isRemainder(table)) {
                    remainders.add(table);
                } else {
                    Headings.find(table, draft)
                            .ifPresentOrElse(layouts::add, () -> draft.warn(Words.text("sheetUnused", table.name())));
                }
            }
            if (!tables.isEmpty() && before == layouts.size() + remainders.size()) {
                throw new Refusal(Words.text("noTable", source.name));
            }
        }
        layouts.sort(Comparator.comparing(Layout::kind));
        layouts.forEach(layout -> new TableReader(layout, draft).read());
        remainders.forEach(table -> ProjectWorkbook.mergeRemainder(table, draft));
        Project project = ProjectFile.parse(draft.root().line(), vocabulary);
        Plausibility.check(project, draft);
        return new Import(project, draft.understood(), draft.warnings(), draft.changes());
    }

    /** An AGS file is read at once, and gives no table. */
    private static List<RawTable> text(Source source, Draft draft) {
        boolean ags = AgsFile.isAgs(Decoded.of(
                                Arrays.copyOf(source.bytes, Math.min(source.bytes.length, 20_000) & ~1),
                                StandardCharsets.ISO_8859_1)
                        .text())
                || source.name.toLowerCase(Locale.ROOT).endsWith(".ags");
        Decoded decoded = draft.answer(Question.Topic.ENCODING, "")
                .map(Import::charset)
                .map(charset -> new Decoded(new String(source.bytes, charset).replace("\ufeff", ""), charset, false))
                .orElseGet(() ->
                        ags ? Decoded.of(source.bytes, Charset.forName("windows-1252")) : Decoded.of(source.bytes));
        draft.understood(Words.text(
                decoded.assumed() ? "encodingAssumed" : "encoding",
                source.name,
                decoded.charset().name()));
        if (!ags) {
            return List.of(RawTable.ofText(source.name, decoded.text()));
        }
        new AgsReader(new AgsFile(source.name, decoded.text(), draft), draft).read();
        return List.of();
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(Words.text("unknownEncoding", name));
        }
    }
}
