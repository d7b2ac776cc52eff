package org.osnova.workbench.internal;

import java.util.Comparator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.osnova.calc.result.Message;
import org.osnova.workbench.internal.session.Results;
import org.osnova.workbench.internal.session.Verdict;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Listing;
import org.osnova.workbench.internal.widgets.Look;

/** Every error, failed check and warning of the projects that are being edited; a double click goes to the field at fault. */
@NonNullByDefault({})
public final class ProblemsView extends ViewPart {

    static final String ID = "org.osnova.workbench.problems";

    private Listing<Results.Problem> list;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        list = new Listing<Results.Problem>(parent, "problems")
                .icon(problem -> Look.icon(
                        problem.severity() == Message.Severity.WARNING
                                ? Verdict.INCOMPLETE
                                : problem.isCheck() ? Verdict.FAIL : Verdict.ERROR))
                .column("Project", 150, problem -> problem.session().name())
                .column("analysis", 70, Results.Problem::analysis)
                .column("description", 1400, problem -> Words.of(problem.text()))
                .on(
                        SWT.DefaultSelection,
                        chosen -> ProjectEditor.reveal(
                                chosen.get(0).session(),
                                chosen.get(0).object(),
                                chosen.get(0).key()));
        Workspace.INSTANCE.listen(list.table(), this::refresh);
        refresh();
    }

    private void refresh() {
        list.show(Workspace.INSTANCE.sessions().stream()
                .flatMap(session -> session.results().problems().stream())
                .sorted(Comparator.comparing(Results.Problem::severity))
                .toList());
        setPartName(Words.get("problems", list.rows().size()));
    }

    @Override
    public void setFocus() {
        list.table().setFocus();
    }
}
