package org.osnova.method.seismic.ui;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.figure.Figure;
import org.osnova.method.seismic.SeismicLoad;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Text;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.MethodPage;
import org.osnova.workbench.PageSite;

/** The storeys of a cantilever beside its mode shapes, spectrum and forces, which follow every edit. */
public final class SeismicPage implements MethodPage {
    private static final Messages WORDS = Messages.of(SeismicPage.class);
    private static final Messages METHOD = Messages.of(SeismicLoad.class);

    private Runnable refresh = () -> {};

    @Override
    public Text title() {
        return WORDS.text("title");
    }

    @Override
    public void create(Composite parent, PageSite site) {
        refresh = new Controls(parent, site)::refresh;
    }

    @Override
    public void refresh() {
        refresh.run();
    }

    private static final class Controls {
        private final PageSite site;
        private final Supplier<Optional<SeismicLoad>> chosen;
        private final Consumer<EObject> form;
        private final Consumer<List<Result>> errors;
        private final Label summary;
        /** By the key of the figure's caption. */
        private final Map<String, FigureCanvas> charts = new LinkedHashMap<>();

        Controls(Composite parent, PageSite site) {
            this.site = site;
            SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
            Composite inputs = new Composite(halves, SWT.NONE);
            inputs.setLayout(new GridLayout());
            chosen = site.chooser(
                    inputs,
                    () -> site.project().getAnalyses().stream()
                            .filter(SeismicLoad.class::isInstance)
                            .map(SeismicLoad.class::cast)
                            .toList());
            form = site.form(inputs);
            inputs.getDisplay().asyncExec(() -> revealStoreys(inputs));

            Composite answers = new Composite(halves, SWT.NONE);
            answers.setLayout(new GridLayout());
            Composite grid = new Composite(answers, SWT.NONE);
            grid.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
            grid.setLayout(new FillLayout());
            SashForm columns = new SashForm(grid, SWT.HORIZONTAL);
            SashForm modes = new SashForm(columns, SWT.VERTICAL);
            chart(modes, "figure.shapes");
            chart(modes, "figure.spectrum");
            chart(columns, "figure.forces");
            modes.setWeights(3, 2);
            summary = new Label(answers, SWT.WRAP);
            summary.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
            errors = site.checks(answers);
            halves.setWeights(2, 3);
        }

        /** The form puts its tables last, below the edge of a small screen. */
        private static void revealStoreys(Composite inputs) {
            if (inputs.isDisposed()) {
                return;
            }
            for (Control child : inputs.getChildren()) {
                if (child instanceof ScrolledComposite scrolled) {
                    scrolled.setOrigin(0, scrolled.getContent().getSize().y);
                }
            }
        }

        private void chart(Composite parent, String caption) {
            FigureCanvas canvas = new FigureCanvas(parent);
            canvas.setToolTipText(METHOD.text(caption).plain(site.language()));
            charts.put(caption, canvas);
        }

        void refresh() {
            charts.values().forEach(FigureCanvas::markStale);
            summary.setEnabled(false);
            chosen.get().ifPresent(analysis -> {
                form.accept(analysis);
                site.solve(List.of(analysis), results -> show(results.get(0)));
            });
        }

        /** An analysis in error leaves the last charts pale. */
        private void show(Result result) {
            charts.forEach((caption, canvas) -> figure(result, caption).ifPresent(canvas::show));
            summary.setText(result.status() == Status.ERROR ? "" : summary(result));
            summary.setEnabled(true);
            errors.accept(List.of(result));
        }

        private static Optional<Figure> figure(Result result, String caption) {
            String wanted = METHOD.text(caption).plain(Language.EN);
            return result.working().stream()
                    .filter(Block.Picture.class::isInstance)
                    .map(Block.Picture.class::cast)
                    .filter(picture -> picture.caption().plain(Language.EN).equals(wanted))
                    .map(Block.Picture::figure)
                    .findFirst();
        }

        private String summary(Result result) {
            Text base = WORDS.text(
                    "base",
                    Text.equation("V", result.number("baseShear"), KN),
                    Text.equation("M", result.number("baseMoment"), KN_M),
                    NONE.of(100 * result.number("massShare")).decimals(0));
            Stream<Text> warnings = result.messages().stream()
                    .filter(message -> message.severity() == Message.Severity.WARNING)
                    .map(Message::text);
            return Stream.concat(Stream.of(base), warnings)
                    .map(line -> line.plain(site.language()))
                    .collect(Collectors.joining("\n"));
        }
    }
}
