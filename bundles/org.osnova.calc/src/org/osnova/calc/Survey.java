package org.osnova.calc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.result.Message;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Terrain;
import org.osnova.model.Borehole;
import org.osnova.model.Foundation;
import org.osnova.model.Layer;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** The ground of one project as the soil mechanics sees it, worked out once and shared by all its analyses. The project must not change meanwhile. */
public final class Survey {

    private final Project project;
    private final Function<Soil, List<SoilSource>> sources;
    private final Map<String, Soil> soils = new HashMap<>();
    private final Map<Soil, Material> materials = new ConcurrentHashMap<>();
    private final Map<Borehole, Profile> profiles = new ConcurrentHashMap<>();
    private @Nullable Terrain terrain;

    /** @param sources gives the services that may supply a soil's absent values */
    public Survey(Project project, Function<Soil, List<SoilSource>> sources) {
        this.project = project;
        this.sources = sources;
        project.getSoils().forEach(soil -> soils.put(Objects.toString(soil.getId(), ""), soil));
        // EMF makes a list when it is first asked for, which two threads must not do at once.
        project.eAllContents()
                .forEachRemaining(object -> object.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> feature.isMany() && feature != ModelPackage.Literals.ELEMENT__UNREAD)
                        .forEach(object::eGet));
    }

    public Project project() {
        return project;
    }

    public Edition edition() {
        Inputs.check(project, ModelPackage.Literals.PROJECT__CODE);
        return Edition.valueOf(project.getCode().name());
    }

    /** The project's soil with this id. */
    public Optional<Soil> soil(String id) {
        return Optional.ofNullable(soils.get(id));
    }

    /** The soil with its derived and supplied values. A wrong value is refused only when it is read. */
    public Material material(Soil soil) {
        return materials.computeIfAbsent(soil, this::read);
    }

    private Material read(Soil soil) {
        Inputs.check(
                soil,
                ModelPackage.Literals.IDENTIFIED__ID,
                ModelPackage.Literals.SOIL__TYPE,
                ModelPackage.Literals.SOIL__AQUICLUDE,
                ModelPackage.Literals.SOIL__STRENGTH_TESTED,
                ModelPackage.Literals.SOIL__TRAITS);
        Material material = Material.of(
                        soil.getId(),
                        soil.isSetType() ? SoilType.of(soil.getType().getLiteral()) : null)
                .withAquiclude(soil.isAquiclude())
                .withStrengthTested(soil.isStrengthTested());
        for (Property property : Property.values()) {
            Field field = Field.find(soil.eClass(), property.key()).orElseThrow();
            Optional<Refusal> fault = Inputs.fault(soil, field);
            if (fault.isPresent()) {
                material = material.withFault(property, fault.get());
            } else if (soil.eGet(field.feature()) instanceof Double value) {
                material = material.with(property, value);
            }
        }
        for (SoilSource source : sources.apply(soil)) {
            material = source.complete(soil, material);
        }
        return material;
    }

    public Profile profile(Borehole borehole) {
        return profiles.computeIfAbsent(borehole, this::read);
    }

    private Profile read(Borehole borehole) {
        Inputs.check(borehole, ModelPackage.Literals.BOREHOLE__LAYERS, ModelPackage.Literals.BOREHOLE__WATER_DEPTH);
        List<Stratum> strata = new ArrayList<>();
        double top = 0;
        for (Layer layer : borehole.getLayers()) {
            strata.add(new Stratum(material(Inputs.checked(layer).getSoil()), top, layer.getBottom()));
            top = layer.getBottom();
        }
        return new Profile(
                strata,
                Objects.requireNonNullElse(borehole.getWaterDepth(), Double.POSITIVE_INFINITY),
                Inputs.optional(borehole, ModelPackage.Literals.BOREHOLE__ELEVATION));
    }

    /** The ground between the boreholes that have layers; each of them needs its place. */
    public synchronized Terrain terrain() {
        Terrain known = terrain;
        if (known != null) {
            return known;
        }
        List<Borehole> logged = project.getBoreholes().stream()
                .filter(hole -> !hole.getLayers().isEmpty() || !hole.getUnread().isEmpty())
                .toList();
        if (logged.isEmpty()) {
            throw new Refusal(Words.text("noBoreholes"), project, "boreholes");
        }
        Terrain made = new Terrain(logged.stream()
                .map(hole -> new Terrain.Sounding(
                        Objects.toString(hole.getId(), ""),
                        place(hole, ModelPackage.Literals.BOREHOLE__X),
                        place(hole, ModelPackage.Literals.BOREHOLE__Y),
                        profile(hole)))
                .toList());
        terrain = made;
        return made;
    }

    private static double place(Borehole borehole, EStructuralFeature axis) {
        return Inputs.optional(borehole, axis)
                .orElseThrow(() -> new Refusal(Words.text("noPlace"), borehole, axis.getName()));
    }

    /** The profile under a foundation: its borehole's, or the one interpolated at its centre. */
    public Profile profile(Foundation foundation) {
        Inputs.check(foundation, ModelPackage.Literals.FOUNDATION__BOREHOLE);
        return foundation.getBorehole() != null
                ? profile(foundation.getBorehole())
                : terrain().at(foundation.getX(), foundation.getY()).profile();
    }

    /** The message for a refusal, with a soil's id traced to the project's soil. */
    public Message explain(Refusal refusal) {
        if (!(refusal.subject() instanceof String id)) {
            return Message.of(Message.Severity.ERROR, refusal);
        }
        return soil(id).map(soil -> Message.about(Message.Severity.ERROR, soil, refusal.key(), refusal.reason()))
                .orElseGet(() -> new Message(
                        Message.Severity.ERROR,
                        Text.concat(
                                Words.text("named", Words.text("Soil"), id),
                                ", ",
                                refusal.key(),
                                ": ",
                                refusal.reason())));
    }
}
