package org.osnova.calc;

import org.eclipse.jdt.annotation.NonNull;
import org.osnova.model.Analysis;

/**
 * One calculation: a stateless OSGi service from an analysis and its context to a worksheet.
 *
 * <p>The type argument is the calculation's Ecore class, which gives the method its id, form and input checks. Those checks have
 * passed before {@link #solve} is called. It runs off the UI thread on a copy of the project, which it must not change, and reaches the
 * rest of the project through the context and through references alone, so that the engine knows what the result depends on.
 */
public interface Solver<A extends Analysis> {

    /** @throws Refusal when the input is missing or outside the method's range */
    void solve(@NonNull A analysis, Context context, Worksheet sheet);

    /**
     * Whether the context's subject, which has no analysis by this method, needs one. The message {@code Class.advice} says why.
     * It must be quick, since it is asked of every foundation; a refusal counts as no.
     */
    default boolean isNeeded(Context context) {
        return false;
    }
}
