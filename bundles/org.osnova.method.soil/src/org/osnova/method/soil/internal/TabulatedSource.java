package org.osnova.method.soil.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.SoilSource;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.method.soil.Tabulated;
import org.osnova.model.Soil;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Refusal;

/** Fills in c, φ and E of a soil that has the trait {@code tabulated}. */
@Component
public final class TabulatedSource implements SoilSource {

    @Override
    public Material complete(Soil soil, Material given) {
        Optional<Tabulated> trait = soil.getTraits().stream()
                .filter(Tabulated.class::isInstance)
                .map(Tabulated.class::cast)
                .findFirst();
        Material material = given;
        for (Property property : NormativeTables.PROPERTIES) {
            if (trait.isPresent() && given.origin(property).isEmpty()) {
                material = filled(material, property, trait.get());
            }
        }
        return material;
    }

    private static Material filled(Material soil, Property property, Tabulated trait) {
        try {
            OptionalDouble value =
                    NormativeTables.value(property, soil, Inputs.checked(trait).getOrigin());
            return value.isEmpty()
                    ? soil
                    : soil.withTabulated(property, value.getAsDouble())
                            .withStrengthTested(soil.isStrengthTested() && property == Property.MODULUS);
        } catch (Refusal fault) {
            // A wrong index spoils only the analyses that read what would have been filled in from it.
            return soil.withFault(property, fault);
        }
    }
}
