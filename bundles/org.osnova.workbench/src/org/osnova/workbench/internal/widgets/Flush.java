package org.osnova.workbench.internal.widgets;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Takes in what is still being typed, before the project is saved, undone or exported. */
public final class Flush {

    /** The key of a control's data that holds how to do it. */
    static final String KEY = "org.osnova.flush";

    private Flush() {}

    public static void typing() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus != null && focus.getData(KEY) instanceof Runnable flush) {
            flush.run();
        }
    }
}
