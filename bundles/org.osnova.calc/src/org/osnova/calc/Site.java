package org.osnova.calc;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Setting;
import org.osnova.model.Building;
import org.osnova.model.Foundation;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;

/** A foundation in its ground. Sizes and loads are checked when they are read, so a method that does not read them is not stopped by them. */
public abstract sealed class Site permits FootingSite, PileSite {

    private static final EStructuralFeature[] COMMON = {
        ModelPackage.Literals.IDENTIFIED__ID,
        ModelPackage.Literals.FOUNDATION__X,
        ModelPackage.Literals.FOUNDATION__Y,
        ModelPackage.Literals.FOUNDATION__ROTATION,
        ModelPackage.Literals.FOUNDATION__DEPTH,
        ModelPackage.Literals.FOUNDATION__HEIGHT,
        ModelPackage.Literals.FOUNDATION__FILL_UNIT_WEIGHT,
        ModelPackage.Literals.FOUNDATION__BOREHOLE,
        ModelPackage.Literals.FOUNDATION__BUILDING,
        ModelPackage.Literals.FOUNDATION__VARIANT_OF
    };

    private final Context context;
    private final Foundation foundation;
    private volatile @Nullable Profile ground;
    /** Checked once, and shared with the site's trials. */
    private final Map<LoadKind, List<Load>> loads;

    Site(Context context, Foundation foundation) {
        Inputs.check(foundation, COMMON);
        context.doubt(foundation);
        this.context = context;
        this.foundation = foundation;
        this.loads = new ConcurrentHashMap<>(2);
    }

    Site(Site same, @Nullable Profile other) {
        this.context = same.context;
        this.foundation = same.foundation;
        this.loads = same.loads;
        this.ground = other == null ? same.ground : other;
    }

    public Context context() {
        return context;
    }

    public Edition edition() {
        return context.edition();
    }

    public Foundation foundation() {
        return foundation;
    }

    /** d in m: of the base, or of a cap's underside. */
    public double depth() {
        return foundation.getDepth();
    }

    /** The lever of the shears in m; d unless given. */
    public double height() {
        return Objects.requireNonNullElse(foundation.getHeight(), depth());
    }

    /** Of the foundation and its backfill together, in kN/m³. */
    public double fillUnitWeight() {
        return foundation.getFillUnitWeight();
    }

    /** The profile here; refused if the base lies at or below its end. */
    public Profile ground() {
        Profile known = ground;
        if (known == null) {
            known = context.groundUnder(foundation);
            requireAbove(known, depth(), foundation, "depth");
            ground = known;
        }
        return known;
    }

    static void requireAbove(Profile profile, double depth, EObject object, String key) {
        if (Compare.atLeast(depth, profile.end())) {
            throw new Refusal(Words.text("belowEnd", M.of(depth), M.of(profile.end())), object, key);
        }
    }

    /** The soil just below the base. */
    public Material soil() {
        return ground().soilAt(depth());
    }

    public Limits limits() {
        return context.limits(foundation.getBuilding());
    }

    /** What the design resistance needs: the depth, the basement and the building's rigidity. */
    public Setting setting() {
        Building building = foundation.getBuilding();
        if (building != null) {
            Inputs.check(building, ModelPackage.Literals.BUILDING__RIGID);
        }
        OptionalDouble rigidity = building == null || !building.isRigid()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Inputs.number(building, ModelPackage.Literals.BUILDING__LENGTH)
                        / Inputs.number(building, ModelPackage.Literals.BUILDING__HEIGHT));
        return new Setting(edition(), depth(), cellar(), rigidity);
    }

    abstract Optional<Setting.Cellar> cellar();

    /** The loads of this kind, perhaps none. */
    public List<Load> findLoads(LoadKind kind) {
        return loads.computeIfAbsent(kind, this::readLoads);
    }

    private List<Load> readLoads(LoadKind kind) {
        Inputs.check(foundation, ModelPackage.Literals.FOUNDATION__LOADS);
        List<Load> found = new ArrayList<>();
        for (Load load : foundation.getLoads()) {
            Inputs.check(load, ModelPackage.Literals.LOAD__KIND);
            if (load.getKind() == kind) {
                found.add(load);
            }
        }
        found.forEach(Inputs::checked);
        return List.copyOf(found);
    }

    /** The loads of this kind; refused when there is none. */
    public List<Load> loads(LoadKind kind) {
        List<Load> found = findLoads(kind);
        if (found.isEmpty()) {
            throw new Refusal(Words.text("noLoad", Names.of(kind), kind.getLiteral()), foundation, "loads");
        }
        return found;
    }

    /** The load of this kind with the greatest vertical force. */
    public Load greatest(LoadKind kind) {
        return Collections.max(loads(kind), Comparator.comparingDouble(Load::getVertical));
    }

    /** M_l at the base, with its sign. */
    public double momentLength(Load load) {
        return load.getMomentLength() + load.getShearLength() * height();
    }

    /** M_b at the base, with its sign. */
    public double momentWidth(Load load) {
        return load.getMomentWidth() + load.getShearWidth() * height();
    }
}
