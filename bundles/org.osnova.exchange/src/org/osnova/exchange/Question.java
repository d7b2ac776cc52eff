package org.osnova.exchange;

import java.util.List;
import java.util.Locale;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Something that an import cannot settle by itself. */
public final class Question extends RuntimeException {

    /** What is asked; its name in small letters is the command line's option. */
    public enum Topic {
        UNIT,
        COLUMN,
        TABLE,
        DECIMAL,
        ENCODING,
        WHERE,
        LAYERS,
        KIND;

        public String option() {
            return "--" + name().toLowerCase(Locale.ROOT);
        }
    }

    /** What an answer belongs to: a topic, and the heading or the sheet that it is about, or nothing. Letter case does not count. */
    public record Key(Topic topic, String subject) {
        public Key {
            subject = subject.strip().replaceAll("\\s+", " ");
        }
    }

    private static final long serialVersionUID = 1L;

    private final transient Key key;
    private final transient Text text;
    private final transient List<String> answers;

    Question(Topic topic, String subject, Text text, List<String> answers) {
        super(null, null, false, false);
        this.key = new Key(topic, subject);
        this.text = text;
        this.answers = answers;
    }

    public Key key() {
        return key;
    }

    /** It names the sheet, the row and the column. */
    public Text text() {
        return text;
    }

    public List<String> answers() {
        return answers;
    }

    /** One of the answers in words. */
    public Text name(String answer) {
        if (key.topic == Topic.UNIT) {
            return answer.equals("fraction") || answer.equals("deg")
                    ? Words.text("answer." + answer)
                    : new Unit(answer.replace('2', '²').replace('3', '³'));
        }
        return Dictionary.TARGETS.stream()
                .filter(target -> target.is(answer))
                .findFirst()
                .map(Target::label)
                .orElse(Words.text("answer." + answer));
    }
}
