package org.osnova.calc.result;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/**
 * Something that the user must be told.
 *
 * @param object the object at fault, in the copy of the project that was solved
 * @param key its field at fault, or empty
 */
public record Message(Severity severity, Text text, Optional<EObject> object, String key) {

    /** How much it matters. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO
    }

    public Message(Severity severity, Text text) {
        this(severity, text, Optional.empty(), "");
    }

    /** A message that names the object, the field and the cause. */
    public static Message about(Severity severity, EObject object, String key, Text cause) {
        return new Message(severity, Names.explain(object, key, cause), Optional.of(object), key);
    }

    /** The message for a refusal. */
    public static Message of(Severity severity, Refusal refusal) {
        return refusal.subject() instanceof EObject object
                ? about(severity, object, refusal.key(), refusal.reason())
                : new Message(severity, refusal.reason());
    }
}
