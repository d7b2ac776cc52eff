package org.osnova.workbench.internal.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.osnova.figure.Colour;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;
import org.osnova.model.Soil;
import org.osnova.model.SoilTrait;
import org.osnova.model.Unread;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;

/** The form of any object, generated from its Ecore annotations. Given several of one class, it shows the first and edits them all. */
public final class Form {

    private static final int LABEL_WIDTH = 180;

    private final Session session;
    private final ScrolledComposite scroll;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<BiPredicate<EObject, String>> focusers = new ArrayList<>();
    private Composite body;
    private List<EObject> shown = List.of();
    private Predicate<Field> filter = field -> true;

    public Form(Composite parent, Session session) {
        this.session = session;
        scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setShowFocusedControl(true);
        body = new Composite(scroll, SWT.NONE);
        scroll.addListener(SWT.Resize, event -> measure());
    }

    public Control control() {
        return scroll;
    }

    /** Leaves out the fields that a table beside the form already has. */
    public Form only(Predicate<Field> wanted) {
        filter = wanted;
        return this;
    }

    public void show(List<? extends EObject> objects) {
        List<EObject> alike = objects.stream()
                .filter(object -> object.eClass() == objects.get(0).eClass())
                .map(EObject.class::cast)
                .toList();
        List<EObject> structure = new ArrayList<>(alike);
        alike.stream().limit(1).forEach(first -> parts(first, structure));
        if (!structure.equals(shown)) {
            shown = structure;
            build(alike);
        }
        refreshers.forEach(Runnable::run);
    }

    /** The contained objects that have controls of their own; when these change, the form is built again. */
    private void parts(EObject object, List<EObject> parts) {
        object.eContents().stream()
                .filter(child ->
                        !child.eContainingFeature().isMany() || child instanceof SoilTrait || child instanceof Unread)
                .forEach(child -> {
                    parts.add(child);
                    parts(child, parts);
                });
    }

    public boolean focus(EObject object, String key) {
        return focusers.stream().anyMatch(focuser -> focuser.test(object, key));
    }

    private void build(List<EObject> objects) {
        body.dispose();
        refreshers.clear();
        focusers.clear();
        body = new Composite(scroll, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(6, 4)
                .spacing(6, 3)
                .applyTo(body);
        if (objects.size() > 1) {
            wide(Look.heading(body, Words.get("editingMany", objects.size())));
        }
        if (!objects.isEmpty()) {
            fields(
                    objects,
                    Field.of(objects.get(0).eClass()).stream().filter(filter).toList());
        }
        scroll.setContent(body);
        measure();
    }

    private void measure() {
        scroll.setMinHeight(body.computeSize(scroll.getClientArea().width, SWT.DEFAULT).y);
    }

    private static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .indent(0, 5)
                .applyTo(control);
        return control;
    }

    private void fields(List<EObject> objects, List<Field> fields) {
        EObject first = objects.get(0);
        Map<String, List<Field>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        fields.stream()
                .filter(field -> isOffered(objects, field))
                .forEach(field -> groups.computeIfAbsent(
                                field.kind() == Field.Kind.OBJECT ? "." : field.group(), group -> new ArrayList<>())
                        .add(field));
        List<Field> nested = Objects.requireNonNullElse(groups.remove("."), List.of());
        groups.forEach((group, members) -> {
            if (!group.isEmpty()) {
                wide(Look.heading(body, Words.label(members.get(0).groupLabel())));
            }
            members.forEach(field -> plain(objects, field));
        });
        for (Field field : nested) {
            if (field.feature() == ModelPackage.Literals.SOIL__TRAITS) {
                traits((Soil) first);
            } else if (field.isMany()) {
                table(first, field);
            } else {
                single(first, field);
            }
        }
        for (Refusal stray : Inputs.strayKeys(first)) {
            wide(Look.label(body, stray.key() + ": " + Words.label(stray.reason())))
                    .setForeground(Look.colour(Colour.RED));
            Button remove = Look.button(
                    body,
                    "removeKey",
                    () -> session.edit(
                            Words.text("removeKey"),
                            () -> Inputs.unread(first, stray.key()).ifPresent(EcoreUtil::remove)));
            GridDataFactory.swtDefaults().span(3, 1).applyTo(remove);
            focusers.add((object, key) -> object == first && key.equals(stray.key()) && remove.setFocus());
        }
    }

    /** An analysis is offered only the subjects that its method takes; several objects share neither an id nor what they contain. */
    private static boolean isOffered(List<EObject> objects, Field field) {
        boolean subject = field.kind() == Field.Kind.REFERENCE
                && field.feature().getEContainingClass() == ModelPackage.Literals.ANALYSIS;
        if (objects.size() > 1) {
            return !subject
                    && field.kind() != Field.Kind.OBJECT
                    && field.feature() != ModelPackage.Literals.IDENTIFIED__ID;
        }
        return !subject
                || !Values.text(objects.get(0), field).isEmpty()
                || Workspace.ENGINE.catalogue().method((Analysis) objects.get(0)).stream()
                        .flatMap(method -> method.subjects().stream())
                        .anyMatch(kind -> kind.reference() == field.feature());
    }

    private void plain(List<EObject> objects, Field field) {
        Label name = Look.label(
                body,
                (field.isPairs() ? Values.heading(field) : Words.of(field.label()) + " " + Values.symbol(field))
                                .replace("&", "&&")
                        + (field.isRequired() ? "\u00a0*" : ""));
        name.setToolTipText(Values.help(field));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(field.isPairs() ? 3 : 1, 1)
                .grab(true, false)
                .minSize(100, 0)
                .hint(Math.min(name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, LABEL_WIDTH), SWT.DEFAULT)
                .applyTo(name);
        FieldEditor editor = new FieldEditor(body, session, objects, field, this::measure);
        refreshers.add(() -> {
            name.setEnabled(field.appliesTo(objects.get(0)));
            editor.refresh();
        });
        focusers.add((object, key) -> objects.contains(object) && key.equals(field.key()) && editor.focus());
    }

    private void table(EObject owner, Field field) {
        EClass type = (EClass) field.feature().getEType();
        wide(Look.heading(body, Words.label(field.label()))).setToolTipText(Values.help(field));
        Grid grid = new Grid(
                body,
                field.key(),
                session,
                Column.all(type),
                () -> field.values(owner).stream().map(EObject.class::cast).toList(),
                () -> {
                    EObject row = EcoreUtil.create(type);
                    Inputs.unread(owner, field.key()).ifPresent(EcoreUtil::remove);
                    Edits.list(owner, field.feature()).add(row);
                    return Optional.of(row);
                });
        ((GridData) wide(grid.control()).getLayoutData()).heightHint = 190;
        refreshers.add(grid::refresh);
        focusers.add((object, key) -> {
            if (object == owner && key.equals(field.key())) {
                grid.select(0, 0, false);
            }
            return object == owner && key.equals(field.key()) || grid.focus(object, key);
        });
    }

    private void single(EObject owner, Field field) {
        Button present = wide(Look.named(new Button(body, SWT.CHECK), field.key()));
        present.setText(Words.label(field.label()));
        present.setToolTipText(Values.help(field));
        present.setSelection(owner.eIsSet(field.feature()));
        present.addListener(
                SWT.Selection,
                event -> later(
                        field.label(),
                        () -> Edits.set(
                                owner,
                                field.feature(),
                                owner.eIsSet(field.feature())
                                        ? null
                                        : EcoreUtil.create(
                                                (EClass) field.feature().getEType()))));
        focusers.add((object, key) -> object == owner && key.equals(field.key()) && present.setFocus());
        field.value(owner).ifPresent(child -> fields(List.of((EObject) child), Field.of(((EObject) child).eClass())));
    }

    private void traits(Soil soil) {
        for (SoilTrait trait : soil.getTraits()) {
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .span(2, 1)
                    .grab(true, false)
                    .hint(40, SWT.DEFAULT)
                    .indent(0, 8)
                    .applyTo(Look.heading(body, Words.label(Names.of(trait.eClass()))));
            Look.button(
                            body,
                            "removeShort",
                            () -> later(
                                    Words.text("delete"), () -> soil.getTraits().remove(trait)))
                    .setToolTipText(Words.get("delete"));
            fields(List.of(trait), Field.of(trait.eClass()));
        }
        List<EClass> kinds = Workspace.ENGINE.catalogue().traits().stream()
                .sorted(Comparator.comparing(kind -> Words.of(Names.of(kind))))
                .toList();
        Combo add = wide(Look.named(
                Look.combo(
                        body,
                        Stream.concat(
                                        Stream.of(Words.get("addTrait")),
                                        kinds.stream().map(kind -> Words.of(Names.of(kind))))
                                .toList(),
                        () -> {}),
                "addTrait"));
        add.addListener(SWT.Selection, event -> {
            int index = add.getSelectionIndex() - 1;
            if (index >= 0) {
                later(
                        Words.text("addTrait"),
                        () -> soil.getTraits().add((SoilTrait) EcoreUtil.create(kinds.get(index))));
            }
        });
        focusers.add((object, key) -> object == soil && key.equals("traits") && add.setFocus());
    }

    /** The edit builds the form again, so it waits until the control's own event is over. */
    private void later(org.osnova.text.Text label, Runnable change) {
        scroll.getDisplay().asyncExec(() -> session.edit(label, change));
    }
}
