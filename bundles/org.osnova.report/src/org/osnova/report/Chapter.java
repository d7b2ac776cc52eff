package org.osnova.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osnova.calc.Clause;
import org.osnova.calc.Table;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Method;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.figure.Chart;
import org.osnova.geotech.Trust;
import org.osnova.model.Analysis;
import org.osnova.report.Part.Paragraph;
import org.osnova.report.Part.Tone;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;
import org.osnova.text.formula.MathNode;

/** Turns one result into the parts of a note. */
record Chapter(Catalogue catalogue, Language language) {

    private static final MathNode EQUALS = new MathNode.Token("=", MathNode.Kind.OPERATOR);

    Text title(Analysis analysis) {
        String subject = Method.subjectIds(analysis);
        return Text.concat(
                Words.of(analysis.getId()),
                ". ",
                catalogue.title(analysis),
                subject.isEmpty() ? "" : ": " + subject,
                analysis.getName() == null ? "" : " (" + analysis.getName() + ")");
    }

    List<Part> inNote(Result result, boolean brief) {
        List<Part> parts = new ArrayList<>(working(SiteData.inputs(result.analysis())));
        parts.addAll(working(result.working().stream()
                .filter(block -> !brief || block instanceof Check)
                .toList()));
        if (brief) {
            parts.addAll(values(result));
        }
        result.messages().forEach(message -> parts.add(message(message)));
        parts.addAll(bases(result));
        parts.add(conclusion(result));
        return parts;
    }

    List<Part> onScreen(Result result) {
        List<Part> parts =
                new ArrayList<>(result.messages().stream().map(Chapter::message).toList());
        result.working().stream()
                .filter(Block.Picture.class::isInstance)
                .map(Block.Picture.class::cast)
                .forEach(picture ->
                        parts.add(new Part.Picture(picture.caption(), picture.figure(), Part.Picture.ON_SCREEN)));
        parts.addAll(working(result.working().stream()
                .filter(block -> !(block instanceof Block.Picture))
                .toList()));
        parts.addAll(values(result));
        parts.addAll(bases(result));
        return parts;
    }

    private List<Part> values(Result result) {
        List<Part.Row> rows = catalogue.method(result.analysis()).stream()
                .flatMap(method -> method.outputs().stream())
                .filter(output -> result.values().containsKey(output.key()))
                .map(output -> new Part.Row(
                        List.of(
                                Chart.title(output.name(), output.unit()),
                                Table.cell(shortened(result.values().get(output.key())))),
                        Tone.PLAIN))
                .toList();
        return rows.isEmpty() ? List.of() : List.of(new Part.Grid(Words.text("results"), List.of(), rows));
    }

    private static Object shortened(Object value) {
        return value instanceof List<?> list && list.size() > 60
                ? Text.concat(Table.cell(list.subList(0, 60)), "; …")
                : value;
    }

    private static List<Paragraph> bases(Result result) {
        return result.bases().stream()
                .filter(basis -> basis.trust() != Trust.CHECKED)
                .map(basis -> new Paragraph(Text.concat(Result.trust(basis), ". ", basis.what()), Tone.QUIET))
                .toList();
    }

    private static Part conclusion(Result result) {
        List<Text> failed = result.checks().stream()
                .filter(check -> !check.holds())
                .map(Check::name)
                .toList();
        return new Paragraph(
                switch (result.status()) {
                    case ERROR -> Words.text("conclusion.error");
                    case FAIL -> Words.text("conclusion.fail", failed);
                    case PASS -> Words.text(result.checks().isEmpty() ? "conclusion.none" : "conclusion.pass");
                },
                tone(result));
    }

    static Tone tone(Result result) {
        return result.status() != Status.PASS ? Tone.FAIL : result.checks().isEmpty() ? Tone.PLAIN : Tone.PASS;
    }

    static Paragraph message(Message message) {
        return new Paragraph(
                message.text(),
                switch (message.severity()) {
                    case ERROR -> Tone.FAIL;
                    case WARNING -> Tone.WARNING;
                    case INFO -> Tone.PLAIN;
                });
    }

    List<Part> working(List<Block> blocks) {
        List<Part> parts = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Heading heading) {
                parts.add(new Part.Heading(3, heading.title()));
            } else if (block instanceof Block.Remark remark) {
                parts.add(new Paragraph(remark.text(), Tone.PLAIN));
            } else if (block instanceof Block.Picture picture) {
                parts.add(new Part.Picture(picture.caption(), picture.figure(), Part.Picture.ON_PAGE));
            } else if (block instanceof Block.Step step) {
                parts.add(equation(step));
            } else if (block instanceof Check check) {
                parts.add(check(check));
            } else if (block instanceof Table table && !table.rows().isEmpty()) {
                parts.add(new Part.Grid(
                        table.title(),
                        table.columns().stream().map(Table.Column::heading).toList(),
                        table.rows().stream()
                                .map(cells -> new Part.Row(cells, Tone.PLAIN))
                                .toList()));
            }
        }
        return parts;
    }

    private static Text cited(Optional<Clause> clause) {
        return clause.filter(source -> !source.equals(Clause.MECHANICS))
                .<Text>map(source ->
                        any -> List.of(Span.of(" [" + source.plain(any).replaceAll(" (?=\\d)", "\u00a0") + "]")))
                .orElse(Text.EMPTY);
    }

    private static Part check(Check check) {
        Text relation = check.relation().isEmpty() ? Text.EMPTY : Text.concat(", ", Text.symbol(check.relation()));
        Text share = check.utilisation().isEmpty() ? Text.EMPTY : Words.text("used", check.percent());
        return new Paragraph(
                Words.text(
                        check.holds() ? "checkHolds" : "checkFails",
                        check.name(),
                        relation,
                        check.comparison(),
                        share,
                        cited(check.clause())),
                check.holds() ? Tone.PASS : Tone.FAIL);
    }

    private Part equation(Block.Step step) {
        List<MathNode> sides = new ArrayList<>();
        if (!step.symbol().isEmpty()) {
            sides.add(MathNode.symbol(step.symbol(), language));
        }
        step.formula().ifPresent(formula -> {
            sides.add(formula.typeset(language));
            MathNode numbers = formula.typeset(language, step.operandArray());
            if (!step.operands().isEmpty() && !(numbers instanceof MathNode.Token)) {
                sides.add(numbers);
            }
        });
        sides.add(MathNode.upright(List.of(Span.of(step.value().plain(language)))));
        MathNode math = sides.stream()
                .reduce((left, right) -> MathNode.row(left, EQUALS, right))
                .orElseThrow();
        return new Part.Equation(
                step.name(), cited(step.clause()), math, step.formula().isEmpty());
    }
}
