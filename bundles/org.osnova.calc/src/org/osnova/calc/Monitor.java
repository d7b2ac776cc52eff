package org.osnova.calc;

import java.util.concurrent.CancellationException;

/** Hears how far some work has got, and can stop it. */
public interface Monitor {

    Monitor NONE = new Monitor() {};

    /** @param share from 0 to 1 */
    default void progress(double share) {}

    default boolean isCancelled() {
        return false;
    }

    /** @throws CancellationException if the work is no longer wanted */
    default void check() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
