package org.osnova.text;

import org.eclipse.jdt.annotation.Nullable;

/** The input does not allow the work to go on. It carries the cause in words and, where known, the field at fault. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Text reason;
    private final transient @Nullable Object subject;
    private final String key;

    public Refusal(Text reason) {
        this(reason, null, "");
    }

    /**
     * @param subject the object at fault: one of the project's, or the soil mechanics' view of it
     * @param key the field at fault as the file names it, or empty
     */
    public Refusal(Text reason, @Nullable Object subject, String key) {
        super(null, null, false, false);
        this.reason = reason;
        this.subject = subject;
        this.key = key;
    }

    public Text reason() {
        return reason;
    }

    public @Nullable Object subject() {
        return subject;
    }

    public String key() {
        return key;
    }

    @Override
    public String getMessage() {
        return (key.isEmpty() ? "" : key + ": ") + reason.plain(Language.EN);
    }
}
