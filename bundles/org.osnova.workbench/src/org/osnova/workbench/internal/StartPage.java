package org.osnova.workbench.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Listing;
import org.osnova.workbench.internal.widgets.Look;

/** What a first start shows: a new project, an existing one, or an example. */
@NonNullByDefault({})
public final class StartPage extends EditorPart {

    private Listing<Projects.Example> examples;

    static void open() {
        Input.open(new Input(Optional.empty()), "org.osnova.workbench.start");
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite column = Look.column(parent);
        GridLayoutFactory.fillDefaults().margins(24, 16).spacing(8, 8).applyTo(column);
        Look.label(column, "Osnova").setFont(JFaceResources.getHeaderFont());
        Look.across(Look.label(column, Words.get("start.about")));
        Composite bar = Look.bar(column);
        Look.button(bar, "newProject", Projects::create);
        Look.button(bar, "openProject", Projects::choose);
        Look.button(bar, "tutorial", () -> HelpWindow.show("tutorial"));
        Look.across(Look.heading(column, Words.get("start.examples")));
        examples = new Listing<Projects.Example>(column, "examples")
                .column("name", 440, Projects.Example::name)
                .column("start.topic", 520, StartPage::topic)
                .on(
                        SWT.DefaultSelection,
                        chosen -> Dialogs.guarded(
                                () -> Projects.openExample(chosen.get(0).file())));
        examples.show(Projects.examples());
    }

    /** An example's name is in one language, but the plug-in that it is named after speaks the user's. */
    private static String topic(Projects.Example example) {
        String prefix = example.file().getFileName().toString().replace(".osnova", ".");
        return Workspace.ENGINE.catalogue().methods().stream()
                .filter(method -> method.id().startsWith(prefix))
                .findFirst()
                .map(method -> Words.of(method.plugin()))
                .orElse(prefix.equals("warehouse.") ? Words.get("start.main") : "");
    }

    @Override
    public void setFocus() {
        examples.table().setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }
}
