package org.osnova.workbench.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.model.Identified;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Span;
import org.osnova.text.Text;
import org.osnova.workbench.MethodPage;

/** The workbench's messages in the language that it was started in. */
public final class Words {

    public static final Language LANGUAGE = Language.of(Locale.getDefault());

    private static final Messages MESSAGES =
            Messages.of(MethodPage.class).or(Messages.of(Clause.class)).or(Names.WORDS);

    private Words() {}

    public static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }

    public static String get(String key, Object... arguments) {
        return of(text(key, arguments));
    }

    /** For a native control, which has no subscripts: they follow their letter, as the codes' own typescript has them. */
    public static String of(Text text) {
        return text.spans(LANGUAGE).stream()
                .map(span -> span.script() == Span.Script.SUP ? "^" + span.text() : span.text())
                .collect(Collectors.joining());
    }

    /** The same for a label or a button, on which an ampersand would mark a shortcut. */
    public static String label(Text text) {
        return of(text).replace("&", "&&");
    }

    public static String id(@Nullable EObject object) {
        return object instanceof Identified named ? Objects.toString(named.getId(), "") : "";
    }
}
