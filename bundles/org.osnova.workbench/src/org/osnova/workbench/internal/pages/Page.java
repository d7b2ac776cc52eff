package org.osnova.workbench.internal.pages;

import org.eclipse.emf.ecore.EObject;
import org.osnova.workbench.internal.session.Session;

/** One tab of a project's editor. It is made when first opened, and refreshed only while it is visible. */
public interface Page {

    /** Shows the project, its results and the selection as they now are. */
    void refresh(Session.Change change);

    /** Puts the cursor in a field of an object; the key may be empty. */
    default void focus(EObject object, String key) {}
}
