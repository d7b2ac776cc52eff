package org.osnova.workbench;

import org.eclipse.swt.widgets.Composite;
import org.osnova.text.Text;

/**
 * A hand-made page of the project's editor, contributed through the extension point {@code org.osnova.workbench.pages}.
 * It appears while the project has an analysis by one of the methods that the extension names. All calls come on the UI thread.
 */
public interface MethodPage {

    /** The text of its tab. */
    Text title();

    /** Creates its controls in a parent that has a fill layout. Called when the tab is first opened. */
    void create(Composite parent, PageSite site);

    /** Shows the project as it now is. Called while the page is visible: after an edit, an undo, or a change of the selection. */
    void refresh();
}
