package org.osnova.method.excavation.ui;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.osnova.text.Messages;
import org.osnova.text.Text;
import org.osnova.workbench.MethodPage;
import org.osnova.workbench.PageSite;

/** The section beside a pit, in which the loads and the pit are dragged and the contours follow. */
public final class SectionPage implements MethodPage {
    static final Messages WORDS = Messages.of(SectionPage.class);

    private Optional<SectionView> view = Optional.empty();

    @Override
    public Text title() {
        return WORDS.text("title");
    }

    @Override
    public void create(Composite parent, PageSite site) {
        view = Optional.of(new SectionView(parent, site));
    }

    @Override
    public void refresh() {
        view.ifPresent(SectionView::refresh);
    }
}
