package org.osnova.geotech;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/**
 * A soil as the formulas see it: the given values, and the indices derived from them. It is immutable.
 *
 * <p>Reading a value that is absent or was given wrongly throws a {@link Refusal} that names the soil and the key,
 * so a value is needed only where a formula reads it.
 */
public final class Material {

    /** Where a value comes from. */
    public enum Origin {
        GIVEN,
        DERIVED,
        TABULATED
    }

    /** A value, or the reason why it may not be used. */
    record Entry(double value, Origin origin, @Nullable Refusal fault) {}

    private final String id;
    private final @Nullable SoilType type;
    private final boolean aquiclude;
    private final boolean strengthTested;
    private final Map<Property, Entry> stated;
    private final Map<Property, Entry> values;

    private Material(
            String id,
            @Nullable SoilType type,
            boolean aquiclude,
            boolean strengthTested,
            Map<Property, Entry> stated) {
        this.id = id;
        this.type = type;
        this.aquiclude = aquiclude;
        this.strengthTested = strengthTested;
        this.stated = stated;
        this.values = Indices.derive(id, type, stated);
    }

    /** A soil with no values yet. The id is that of the project's soil, or any other name for one that a method makes. */
    public static Material of(String id, @Nullable SoilType type) {
        return new Material(id, type, false, true, new EnumMap<>(Property.class));
    }

    /** With this value given. The values that were derived are derived afresh. */
    public Material with(Property property, double value) {
        return put(property, new Entry(value, Origin.GIVEN, null));
    }

    /** With this value taken from the code's tables. */
    public Material withTabulated(Property property, double value) {
        return put(property, new Entry(value, Origin.TABULATED, null));
    }

    /** With a value that was given wrongly: whatever reads it, or an index derived from it, is refused. */
    public Material withFault(Property property, Refusal fault) {
        return put(property, new Entry(0, Origin.GIVEN, fault));
    }

    /** Without the given value, so that it is derived if it can be. */
    public Material without(Property property) {
        return put(property, null);
    }

    /** With every derived value held as given, so that a later {@link #with} changes that value alone. */
    public Material frozen() {
        return new Material(id, type, aquiclude, strengthTested, values);
    }

    public Material withType(SoilType other) {
        return new Material(id, other, aquiclude, strengthTested, stated);
    }

    public Material withAquiclude(boolean seals) {
        return new Material(id, type, seals, strengthTested, stated);
    }

    public Material withStrengthTested(boolean tested) {
        return new Material(id, type, aquiclude, tested, stated);
    }

    private Material put(Property property, @Nullable Entry entry) {
        Map<Property, Entry> next = new EnumMap<>(stated);
        next.compute(property, (key, old) -> entry);
        return new Material(id, type, aquiclude, strengthTested, next);
    }

    public String id() {
        return id;
    }

    public SoilType type() {
        return findType().orElseThrow(() -> new Refusal(Words.text("missing"), id, "type"));
    }

    public Optional<SoilType> findType() {
        return Optional.ofNullable(type);
    }

    public boolean isAquiclude() {
        return aquiclude;
    }

    public boolean isStrengthTested() {
        return strengthTested;
    }

    /** The value, or empty when it is unknown. A wrong value is refused all the same. */
    public OptionalDouble find(Property property) {
        return values.containsKey(property) ? OptionalDouble.of(get(property)) : OptionalDouble.empty();
    }

    /** The value if it is known and sound: for pictures and listings, which must not refuse. */
    public OptionalDouble peek(Property property) {
        Entry entry = values.get(property);
        return entry == null || entry.fault() != null ? OptionalDouble.empty() : OptionalDouble.of(entry.value());
    }

    public boolean has(Property property) {
        return find(property).isPresent();
    }

    public double get(Property property) {
        Entry entry = values.get(property);
        if (entry == null) {
            throw refuse(property, Words.text("missing"));
        }
        Refusal fault = entry.fault();
        if (fault != null) {
            throw fault;
        }
        return entry.value();
    }

    public Optional<Origin> origin(Property property) {
        return Optional.ofNullable(values.get(property)).map(Entry::origin);
    }

    /** A refusal that points to a value of this soil. */
    public Refusal refuse(Property property, Text reason) {
        return new Refusal(reason, id, property.key());
    }

    public double unitWeight() {
        return get(Property.UNIT_WEIGHT);
    }

    public double voidRatio() {
        return get(Property.VOID_RATIO);
    }

    public double saturation() {
        return get(Property.SATURATION);
    }

    public double liquidityIndex() {
        return get(Property.LIQUIDITY_INDEX);
    }

    public double frictionAngle() {
        return get(Property.FRICTION_ANGLE);
    }

    public double cohesion() {
        return get(Property.COHESION);
    }

    public double frictionAngleUltimate() {
        return get(Property.FRICTION_ANGLE_ULTIMATE);
    }

    public double cohesionUltimate() {
        return get(Property.COHESION_ULTIMATE);
    }

    public double modulus() {
        return get(Property.MODULUS);
    }

    /** E_e in MPa; 5E unless given. */
    public double reloadModulus() {
        return find(Property.RELOAD_MODULUS).orElseGet(() -> 5 * modulus());
    }

    /** γ_sb, or max(γ − γ_w, 0) where it is neither given nor derivable. */
    public double submergedUnitWeight() {
        return find(Property.SUBMERGED_UNIT_WEIGHT).orElseGet(() -> Math.max(unitWeight() - Profile.WATER, 0));
    }

    /** Whether this is a sand with a known void ratio above the medium dense range. */
    public boolean isLooseSand() {
        double limit = type() == SoilType.FINE_SAND ? 0.75 : type() == SoilType.SILTY_SAND ? 0.80 : 0.70;
        return type().isSand() && has(Property.VOID_RATIO) && Compare.above(voidRatio(), limit);
    }

    /** Whether this is a sand with a known void ratio below the medium dense range. */
    public boolean isDenseSand() {
        double limit = type() == SoilType.FINE_SAND || type() == SoilType.SILTY_SAND ? 0.60 : 0.55;
        return type().isSand() && has(Property.VOID_RATIO) && Compare.below(voidRatio(), limit);
    }

    @Override
    public String toString() {
        return id;
    }
}
