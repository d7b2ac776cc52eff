package org.osnova.workbench.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.osnova.calc.engine.Method;
import org.osnova.model.Analysis;
import org.osnova.model.Identified;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.internal.HelpWindow;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Prompt;

/** The installed methods by family, with a search; the chosen one is added to every subject that is ticked. */
final class CatalogueDialog {

    private final Session session;
    private final Prompt prompt = new Prompt("addAnalysis");
    private final org.eclipse.swt.widgets.Text search = Look.search(prompt.body(), "searchMethods", this::list);
    private final Button all = Look.button(prompt.body(), SWT.CHECK, "tickAll", this::tickAll);
    private final Tree tree = Look.named(new Tree(prompt.body(), SWT.BORDER | SWT.SINGLE), "catalogue");
    private final Table subjects = Look.named(new Table(prompt.body(), SWT.BORDER | SWT.CHECK), "subjects");
    private final Label about = Look.label(prompt.body(), "");
    private List<Identified> candidates = List.of();

    CatalogueDialog(Session session) {
        this.session = session;
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 360).applyTo(tree);
        GridDataFactory.fillDefaults().hint(190, 360).applyTo(subjects);
        GridDataFactory.fillDefaults().span(2, 1).hint(600, 54).applyTo(about);
        tree.addListener(SWT.Selection, event -> chose());
        tree.addListener(SWT.DefaultSelection, event -> method().ifPresent(method -> prompt.accept()));
        tree.addListener(SWT.Help, event -> method().ifPresent(HelpWindow::show));
        search.addListener(SWT.DefaultSelection, event -> prompt.accept());
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                tree.setFocus();
            }
        });
        list();
    }

    void open() {
        prompt.open("add", () -> {
            Method method = method().orElseThrow(() -> new Refusal(Words.text("chooseMethod")));
            List<Identified> ticked = IntStream.range(0, candidates.size())
                    .filter(i -> subjects.getItem(i).getChecked())
                    .mapToObj(candidates::get)
                    .toList();
            if (ticked.isEmpty() && method.subjects().stream().anyMatch(method::requires)) {
                throw new Refusal(Words.text(
                        "chooseSubject", Names.of(method.subjects().get(0).type())));
            }
            List<Analysis> added = new ArrayList<>();
            session.edit(method.title(), () -> added.addAll(method.addTo(session.project(), ticked)));
            session.select(added);
        });
    }

    private Optional<Method> method() {
        return Arrays.stream(tree.getSelection())
                .map(TreeItem::getData)
                .filter(Method.class::isInstance)
                .map(Method.class::cast)
                .findFirst();
    }

    private void list() {
        tree.removeAll();
        Workspace.ENGINE.catalogue().families().forEach((family, methods) -> {
            List<Method> found = methods.stream()
                    .filter(method -> method.matches(search.getText()))
                    .sorted(Comparator.comparing(method -> !method.isNamed(search.getText())))
                    .toList();
            if (!found.isEmpty()) {
                TreeItem branch = new TreeItem(tree, SWT.NONE);
                branch.setText(Words.of(family) + " (" + found.size() + ")");
                for (Method method : found) {
                    TreeItem leaf = new TreeItem(branch, SWT.NONE);
                    leaf.setText(Words.of(method.title()) + "  –  " + method.id());
                    leaf.setData(method);
                }
                branch.setExpanded(tree.getItemCount() == 1 || !search.getText().isBlank());
            }
        });
        if (tree.getItemCount() > 0) {
            tree.setSelection(tree.getItem(0).getItem(0));
        }
        chose();
    }

    private void chose() {
        about.setText(method().map(method -> Words.label(Text.concat(method.plugin(), ". ", method.description())))
                .orElse(""));
        List<Identified> fitting = method().stream()
                .flatMap(method -> method.subjects().stream().limit(1))
                .flatMap(kind -> kind.in(session.project()).stream())
                .toList();
        if (fitting.equals(candidates)) {
            return;
        }
        candidates = fitting;
        Set<EObject> selected = new HashSet<>(session.selection());
        boolean none = fitting.stream().noneMatch(selected::contains);
        subjects.removeAll();
        for (Identified subject : fitting) {
            TableItem item = new TableItem(subjects, SWT.NONE);
            item.setText(Words.id(subject));
            item.setChecked(none || selected.contains(subject));
        }
        all.setSelection(Arrays.stream(subjects.getItems()).allMatch(TableItem::getChecked));
    }

    private void tickAll() {
        Arrays.stream(subjects.getItems()).forEach(item -> item.setChecked(all.getSelection()));
    }
}
