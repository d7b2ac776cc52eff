package org.osnova.method.shallow.ui;

import static org.osnova.text.Unit.M3;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.Proposal;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Result;
import org.osnova.method.shallow.BuildingSettlement;
import org.osnova.method.shallow.internal.SettlementMap;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.text.Text;
import org.osnova.workbench.MethodPage;
import org.osnova.workbench.PageSite;

/** A building's settlement map with a profile along any line, and the sizing of all its footings. */
public final class BuildingPage implements MethodPage {
    private Runnable refresh = () -> {};

    @Override
    public Text title() {
        return Panes.WORDS.text("buildingPage");
    }

    @Override
    public void create(Composite parent, PageSite site) {
        refresh = new View(Panes.in(parent, site), site)::refresh;
    }

    @Override
    public void refresh() {
        refresh.run();
    }

    private static final class View {
        private final PageSite site;
        private final MapView map;
        private final Supplier<Optional<BuildingSettlement>> chosen;
        private final Consumer<EObject> form;
        private final Consumer<List<Result>> checks;
        private final Consumer<Text> outcome;
        private final Button apply;
        private Optional<Proposal> proposal = Optional.empty();

        View(Panes panes, PageSite site) {
            this.site = site;
            map = new MapView(panes.drawings());
            panes.label(panes.drawings()).accept(Panes.WORDS.text("buildingHint"));
            chosen = site.chooser(
                    panes.controls(),
                    () -> site.project().getAnalyses().stream()
                            .filter(BuildingSettlement.class::isInstance)
                            .map(BuildingSettlement.class::cast)
                            .toList());
            form = site.form(panes.controls());
            checks = site.checks(panes.controls());
            outcome = panes.label(panes.controls());
            apply = new Button(panes.controls(), SWT.PUSH);
            apply.setText(Panes.WORDS.text("apply").plain(site.language()));
            apply.addListener(SWT.Selection, event -> proposal.ifPresent(site::apply));
        }

        void refresh() {
            offer(Optional.empty());
            map.markStale();
            chosen.get().ifPresent(analysis -> {
                form.accept(analysis);
                outcome.accept(Panes.WORDS.text("calculating"));
                site.solve(List.of(analysis), results -> show(results.get(0)));
            });
        }

        private void offer(Optional<Proposal> sizes) {
            proposal = sizes;
            apply.setEnabled(sizes.isPresent());
        }

        private void show(Result result) {
            checks.accept(List.of(result));
            offer(result.proposals().stream().filter(each -> !each.isMet()).findFirst());
            if (result.values().get("footings") instanceof List<?> ids
                    && result.values().get("settlements") instanceof List<?> settlements) {
                Map<String, Foundation> byId = new HashMap<>();
                site.project().getFoundations().forEach(each -> byId.putIfAbsent(each.getId(), each));
                map.show(new SettlementMap(
                        ids.stream().map(byId::get).map(Footing.class::cast).toList(),
                        settlements.stream().map(Double.class::cast).toList()));
                outcome.accept(sizing(result));
            } else {
                map.clear();
                outcome.accept(Text.EMPTY);
            }
        }

        private Text sizing(Result result) {
            if (!result.values().containsKey("sized")) {
                return Panes.WORDS.text("sizingOff");
            }
            if (result.proposals().isEmpty()) {
                // The working ends with what stood in the way.
                return result.working().get(result.working().size() - 1) instanceof Block.Remark reason
                        ? reason.text()
                        : Text.EMPTY;
            }
            return proposal.isEmpty()
                    ? Panes.WORDS.text("sizesMet")
                    : Panes.WORDS.text(
                            "sizesFound",
                            M3.of(result.number("concreteBefore")).decimals(1),
                            M3.of(result.number("concreteAfter")).decimals(1));
        }
    }
}
