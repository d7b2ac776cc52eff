package org.osnova.workbench.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.session.Session;

/** What an editor shows: a project or, with none, the start page. */
@NonNullByDefault({})
record Input(Optional<Session> session) implements IEditorInput {

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static IEditorPart open(Input input, String editor) {
        try {
            return page().openEditor(input, editor);
        } catch (PartInitException e) {
            throw new Refusal(Words.text("internal", e.toString()));
        }
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return session.map(Session::name).orElse(Words.get("start"));
    }

    /** None: the workspace opens its editors again itself, once it has read their projects. */
    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return session.map(open -> open.file().toString()).orElse(getName());
    }
}
