package org.osnova.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.osnova.calc.Monitor;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.engine.Review;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Project;
import org.osnova.model.file.Disk;
import org.osnova.text.Language;
import org.osnova.text.Text;

/** A calculation note, ready for any of its writers. */
public final class Note {

    /** The width of the text on A4, in mm. */
    static final double WIDTH = 175;

    /**
     * @param only the ids of the analyses to include; empty for all
     * @param brief results and checks without the steps
     * @param framed with the frame and title block of GOST 21.101
     */
    public record Options(Language language, Set<String> only, boolean brief, boolean framed) {}

    /** The formats, by the extensions of their files. */
    public enum Format {
        HTML,
        DOCX,
        PDF
    }

    final Project project;
    final Options options;
    final List<Part> parts;
    private final List<Result> results;
    private final List<Message> problems;

    Note(Project project, Options options, List<Part> parts, List<Result> results, List<Message> problems) {
        this.project = project;
        this.options = options;
        this.parts = parts;
        this.results = results;
        this.problems = problems;
    }

    /** Solves the project, which must not change meanwhile, and composes its note. */
    public static Note of(Project project, Engine engine, Options options, Monitor monitor) {
        return new Composer(project, engine, options).compose(monitor);
    }

    public Language language() {
        return options.language;
    }

    public List<Result> results() {
        return results;
    }

    /** The worst verdict in it. */
    public Status status() {
        return Review.status(results, problems);
    }

    /** What could not be read or could not run, each once. */
    public List<Text> errors() {
        return Stream.concat(problems.stream(), results.stream().flatMap(result -> result.messages().stream()))
                .filter(message -> message.severity() == Message.Severity.ERROR)
                .map(Message::text)
                .distinct()
                .toList();
    }

    public String html() {
        return Html.page(title(), parts, options.language);
    }

    /** Replaces the file in one step; a failure leaves it as it was. */
    public void write(Path file, Format format, Monitor monitor) {
        Disk.write(file, out -> {
            switch (format) {
                case HTML -> out.write(html().getBytes(StandardCharsets.UTF_8));
                case DOCX -> Docx.write(this, out, monitor);
                case PDF -> PdfNote.write(this, out, monitor);
            }
        });
    }

    String title() {
        return Objects.toString(project.getName(), Words.text("note").plain(options.language));
    }

    /** One result as a page for the screen: its messages, checks, figures and steps. */
    public static String html(Result result, Catalogue catalogue, Language language) {
        return Html.body(new Chapter(catalogue, language).onScreen(result), language);
    }

    /** Any working as a page for the screen. */
    public static String html(List<Block> working, Catalogue catalogue, Language language) {
        return Html.body(new Chapter(catalogue, language).working(working), language);
    }

    /** A project's data as a page for the screen, under some remarks and warnings. Long tables and lists are cut short. */
    public static String preview(
            Project project, Catalogue catalogue, Language language, List<Text> remarks, List<Text> warnings) {
        int most = 300;
        List<Part> parts = new ArrayList<>();
        remarks.stream().limit(most).forEach(remark -> parts.add(new Part.Paragraph(remark, Part.Tone.PLAIN)));
        warnings.stream().limit(most).forEach(warning -> parts.add(new Part.Paragraph(warning, Part.Tone.WARNING)));
        List<Block> data = Stream.concat(
                        SiteData.ground(catalogue.survey(project)).stream(),
                        SiteData.foundations(project, project.getFoundations()).stream())
                .toList();
        new Chapter(catalogue, language)
                .working(data)
                .forEach(part -> parts.add(
                        part instanceof Part.Grid grid
                                ? new Part.Grid(
                                        Text.concat(
                                                grid.caption(),
                                                " (",
                                                grid.rows().size(),
                                                ")"),
                                        grid.head(),
                                        grid.rows().stream().limit(most).toList())
                                : part));
        return Html.body(parts, language);
    }

    /** The empty page into whose body those go. */
    public static String emptyPage(Language language) {
        return Html.page("Osnova", List.of(), language);
    }
}
