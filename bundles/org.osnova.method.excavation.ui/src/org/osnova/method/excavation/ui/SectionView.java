package org.osnova.method.excavation.ui;

import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.figure.Figure;
import org.osnova.method.excavation.ExcavationPackage;
import org.osnova.method.excavation.FieldQuantity;
import org.osnova.method.excavation.StressField;
import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.Text;
import org.osnova.text.Unit;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.PageSite;

/** The form of the analysis, the contours of the chosen stress, and those of η with the plastic zone. */
final class SectionView {
    private static final Messages METHOD = Messages.of(StressField.class);

    private final PageSite site;
    private final Drags drags;
    private final Supplier<Optional<StressField>> chooser;
    private final Consumer<EObject> inputs;
    private final Pane stress;
    private final Pane ratio;
    private final Label values;
    private final Consumer<List<Result>> refusals;

    SectionView(Composite parent, PageSite site) {
        this.site = site;
        drags = new Drags(site);
        SashForm page = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = column(page);
        chooser = site.chooser(left, this::analyses);
        inputs = site.form(left);
        Composite right = column(page);
        line(right).setText(words(SectionPage.WORDS.text("hint", M.of(Drags.STEP))));
        SashForm panes = new SashForm(right, SWT.HORIZONTAL);
        panes.setLayoutData(new GridData(GridData.FILL_BOTH));
        stress = new Pane(column(panes));
        ratio = new Pane(column(panes));
        values = line(right);
        refusals = site.checks(right);
        page.setWeights(3, 7);
    }

    private List<StressField> analyses() {
        return List.copyOf(EcoreUtil.<StressField>getObjectsByType(
                site.project().getAnalyses(), ExcavationPackage.Literals.STRESS_FIELD));
    }

    void refresh() {
        stress.canvas.markStale();
        ratio.canvas.markStale();
        values.setEnabled(false);
        chooser.get().ifPresent(analysis -> {
            inputs.accept(analysis);
            site.solve(List.of(analysis), results -> show(analysis, results));
        });
    }

    private void show(StressField analysis, List<Result> results) {
        Result result = results.get(0);
        // With η itself chosen, one pane says it all.
        boolean alone = analysis.getContours() == FieldQuantity.LIMIT_RATIO;
        Composite ratioPane = ratio.canvas.getParent();
        ((SashForm) ratioPane.getParent()).setMaximizedControl(alone ? ratioPane : null);
        stress.show(analysis, result, analysis.getContours());
        ratio.show(analysis, result, FieldQuantity.LIMIT_RATIO);
        values.setText(
                Stream.of(value(result, "maxLimitRatio", NONE), value(result, "wallForce", KN_PER_M), warnings(result))
                        .flatMap(lines -> lines)
                        .map(this::words)
                        .collect(Collectors.joining("\n")));
        values.setEnabled(true);
        refusals.accept(results);
        drags.answered();
    }

    private static Stream<Text> value(Result result, String key, Unit unit) {
        return result.values().containsKey(key)
                ? Stream.of(Text.concat(METHOD.text(key), ": ", unit.of(result.number(key))))
                : Stream.empty();
    }

    private static Stream<Text> warnings(Result result) {
        return result.messages().stream()
                .filter(told -> told.severity() == Message.Severity.WARNING)
                .map(Message::text);
    }

    private String words(Text text) {
        return text.plain(site.language());
    }

    private static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayout layout = new GridLayout();
        layout.marginWidth = 2;
        layout.marginHeight = 2;
        column.setLayout(layout);
        return column;
    }

    private static Label line(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        label.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
        return label;
    }

    /** One field of contours under its caption. */
    private final class Pane {
        private final Label caption;
        private final FigureCanvas canvas;
        private Optional<Figure> last = Optional.empty();

        Pane(Composite parent) {
            caption = line(parent);
            canvas = new FigureCanvas(parent);
            canvas.setLayoutData(new GridData(GridData.FILL_BOTH));
        }

        /** A refused position keeps the last contours, pale, with the handles where they now are, so that they can be dragged back. */
        void show(StressField analysis, Result result, FieldQuantity quantity) {
            String title = words(METHOD.text("figure.contours", Names.of(quantity)));
            caption.setText(title.replace("_", "")); // A label has no subscripts.
            Optional<Figure> found = result.working().stream()
                    .flatMap(block -> block instanceof Block.Picture picture
                                    && words(picture.caption()).equals(title)
                            ? Stream.of(picture.figure())
                            : Stream.<Figure>empty())
                    .findFirst();
            if (found.isPresent()) {
                last = found;
            }
            last.ifPresent(figure -> canvas.show(figure, drags.handles(analysis)));
            if (found.isEmpty()) {
                canvas.markStale();
            }
        }
    }
}
