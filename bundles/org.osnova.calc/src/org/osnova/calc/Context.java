package org.osnova.calc;

import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Message;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Terrain;
import org.osnova.model.Analysis;
import org.osnova.model.Borehole;
import org.osnova.model.Building;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.PileFoundation;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.SoilTrait;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** What a solver may know beside its own inputs: the edition, the ground, the foundations. Whatever it hands out has been checked. */
public final class Context {

    /** An analysis of a whole site lists the boreholes' weights for each foundation, up to so many. */
    private static final int MOST_TOLD = 60;

    private final Survey survey;
    private final Analysis analysis;
    private final Ledger ledger;
    private final Set<EObject> doubted = ConcurrentHashMap.newKeySet();
    private final Set<Foundation> located = ConcurrentHashMap.newKeySet();
    private volatile boolean wide;
    private volatile boolean interpolated;

    Context(Survey survey, Analysis analysis, Ledger ledger) {
        this.survey = survey;
        this.analysis = analysis;
        this.ledger = ledger;
    }

    /** A context with no analysis, whose warnings go unheard: for drawings and editors. */
    public static Context of(Survey survey) {
        Ledger ledger = new Ledger(false, Monitor.NONE);
        ledger.deaf = true;
        return new Context(survey, ModelFactory.eINSTANCE.createUnknownAnalysis(), ledger);
    }

    public Edition edition() {
        return survey.edition();
    }

    /** The whole project. A result that asks for it is recomputed after every edit, so ask only when references will not do. */
    public Project project() {
        wide = true;
        return survey.project();
    }

    /** The project's foundations in the file's order, without those that are variants of another. */
    public List<Foundation> foundations() {
        return project().getFoundations().stream()
                .filter(foundation -> foundation.getVariantOf() == null)
                .toList();
    }

    /** The analysis's foundation, of any kind. */
    public Site site() {
        return site((Foundation) Inputs.required(analysis, ModelPackage.Literals.ANALYSIS__FOUNDATION));
    }

    /** Any foundation: a {@link FootingSite} or a {@link PileSite}. */
    public Site site(Foundation foundation) {
        return foundation instanceof Footing footing
                ? new FootingSite(this, footing)
                : new PileSite(this, (PileFoundation) foundation);
    }

    /** The analysis's foundation, refused unless it is a footing. */
    public FootingSite footing() {
        return footing((Foundation) Inputs.required(analysis, ModelPackage.Literals.ANALYSIS__FOUNDATION));
    }

    /** Any foundation, refused unless it is a footing. */
    public FootingSite footing(Foundation foundation) {
        if (site(foundation) instanceof FootingSite footing) {
            return footing;
        }
        throw new Refusal(Words.text("notFooting"), foundation, "kind");
    }

    /** The analysis's foundation, refused unless it is on piles. */
    public PileSite piles() {
        Site site = site();
        if (site instanceof PileSite piles) {
            return piles;
        }
        throw new Refusal(Words.text("notPiles"), site.foundation(), "kind");
    }

    /** The profile of the analysis's borehole or, if it names none, under its foundation. */
    public Profile ground() {
        return analysis.getBorehole() == null && analysis.getFoundation() != null
                ? site().ground()
                : ground((Borehole) Inputs.required(analysis, ModelPackage.Literals.ANALYSIS__BOREHOLE));
    }

    public Profile ground(Borehole borehole) {
        return reporting(survey.profile(borehole));
    }

    /** The ground between all the boreholes. */
    public Terrain terrain() {
        interpolated = true;
        return survey.terrain();
    }

    /** The analysis's soil. */
    public Material soil() {
        return material((Soil) Inputs.required(analysis, ModelPackage.Literals.ANALYSIS__SOIL));
    }

    public Material material(Soil soil) {
        doubt(soil);
        return survey.material(soil);
    }

    /** The project's soil behind a material, however changed; empty for one that a method made under another id. */
    public Optional<Soil> source(Material material) {
        return survey.soil(material.id());
    }

    /** The soil's first trait of this class. */
    public <T extends SoilTrait> Optional<T> trait(Material material, Class<T> type) {
        return traits(material, type).stream().findFirst();
    }

    /** The soil's traits of this class. Each call checks them, so keep it out of inner loops. */
    public <T extends SoilTrait> List<T> traits(Material material, Class<T> type) {
        List<T> traits = source(material).stream()
                .flatMap(soil -> soil.getTraits().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .map(Inputs::checked)
                .toList();
        traits.forEach(this::doubt);
        return traits;
    }

    /** Whether the soil has a trait of this {@code kind}, even one whose plug-in is not installed. */
    public boolean hasTrait(Material material, String kind) {
        return source(material).stream()
                .flatMap(soil -> soil.getTraits().stream())
                .anyMatch(trait -> Names.tag(trait).equals(kind));
    }

    /** The limit deformations of a building; none for no building. An unknown type has none either, and draws a warning. */
    public Limits limits(@Nullable Building building) {
        if (building == null) {
            return Limits.NONE;
        }
        Inputs.check(building, ModelPackage.Literals.BUILDING__TYPE);
        String type = building.getType();
        if (type == null) {
            return Limits.NONE;
        }
        if (!Limits.types().contains(type)) {
            ledger.tell(Message.about(
                    Message.Severity.WARNING,
                    building,
                    "type",
                    Text.concat(Words.text("unknownBuilding", type), Names.suggestion(type, Limits.types()))));
        }
        return Limits.of(edition(), type, () -> Inputs.number(building, ModelPackage.Literals.BUILDING__HEIGHT));
    }

    /** A curve of the model, to be read by straight lines. */
    public static Curve curve(Pairs pairs) {
        return new Curve(pairs.xs(), pairs.ys());
    }

    Profile groundUnder(Foundation foundation) {
        if (foundation.getBorehole() != null) {
            return ground(foundation.getBorehole());
        }
        Terrain.Column column = terrain().at(foundation.getX(), foundation.getY());
        column.warnings()
                .forEach(warning -> ledger.tell(Message.about(Message.Severity.WARNING, foundation, "", warning)));
        boolean told = foundation == analysis.getFoundation()
                || ledger.recording
                        && analysis.getFoundation() == null
                        && survey.project().getFoundations().size() <= MOST_TOLD;
        if (told && !ledger.deaf && located.add(foundation)) {
            Text shares = Text.join(
                    "; ",
                    column.shares().stream()
                            .map(share -> Text.concat(
                                    share.sounding().id(),
                                    " – ",
                                    NONE.of(share.weight()).decimals(3)))
                            .toList());
            Text origin = Words.text("interpolated", Objects.toString(foundation.getId(), ""), shares);
            if (foundation == analysis.getFoundation()) {
                ledger.tell(new Message(Message.Severity.INFO, origin));
            } else {
                remark(origin);
            }
        }
        return reporting(column.profile());
    }

    private void remark(Text text) {
        synchronized (ledger) {
            ledger.record(new Block.Remark(text));
        }
    }

    private Profile reporting(Profile profile) {
        for (Stratum layer : profile.strata()) {
            source(layer.soil()).ifPresent(this::doubt);
        }
        return profile.reportingTo(warning -> ledger.tell(new Message(Message.Severity.WARNING, warning)));
    }

    /** Warns, once, of the object's values that look like a slip of units. */
    void doubt(EObject object) {
        if (!ledger.deaf && doubted.add(object)) {
            Inputs.doubts(object).forEach(doubt -> ledger.tell(Message.of(Message.Severity.WARNING, doubt)));
        }
    }

    boolean isWide() {
        return wide;
    }

    boolean isInterpolated() {
        return interpolated;
    }
}
