package org.osnova.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.osnova.calc.engine.Review;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.model.file.Json;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Text;

/** Results in the form that scripts read. Keys may be added to it, and none may change. */
record ResultJson(Language language) {

    Json.Members of(Path file, List<Result> results, List<Message> problems) {
        return new Json.Members()
                .put("file", file)
                .put("status", Review.status(results, problems).key())
                .put("analyses", results.stream().map(this::of).toList())
                .put("messages", problems.stream().map(this::of).toList());
    }

    private Json of(Result result) {
        Json.Members values = new Json.Members();
        result.values().forEach(values::put);
        return new Json.Members()
                .put("id", Objects.toString(result.analysis().getId(), ""))
                .put("method", Names.tag(result.analysis()))
                .put("status", result.status().key())
                .put("values", values)
                .put("checks", result.checks().stream().map(ResultJson::of).toList())
                .put("messages", result.messages().stream().map(this::of).toList())
                .put(
                        "restsOn",
                        result.bases().stream()
                                .map(basis -> new Json.Members()
                                        .put("trust", word(basis.trust()))
                                        .put("text", text(basis.what())))
                                .toList())
                .put(
                        "proposals",
                        result.proposals().stream()
                                .filter(proposal -> !proposal.isMet())
                                .map(proposal -> text(proposal.label()))
                                .toList());
    }

    private static Json of(Check check) {
        Json.Members json = new Json.Members()
                .put("id", check.id())
                .put("demand", check.demand())
                .put("capacity", check.capacity())
                .put("ok", check.holds())
                .put("unit", check.unit().symbol());
        check.utilisation().ifPresent(share -> json.put("utilisation", share));
        return json;
    }

    private Json of(Message message) {
        Json.Members json =
                new Json.Members().put("severity", word(message.severity())).put("text", text(message.text()));
        return message.key().isEmpty() ? json : json.put("field", message.key());
    }

    Json of(Review.Advice advice) {
        return new Json.Members()
                .put("method", advice.method().id())
                .put(
                        "subjects",
                        advice.subjects().stream()
                                .map(subject -> Objects.toString(subject.getId(), ""))
                                .toList())
                .put("text", text(advice.text()));
    }

    private String text(Text text) {
        return text.plain(language).replace('\u00a0', ' ');
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
