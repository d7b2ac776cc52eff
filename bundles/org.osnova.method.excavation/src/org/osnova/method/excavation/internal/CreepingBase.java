package org.osnova.method.excavation.internal;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnova.geotech.Material;
import org.osnova.method.excavation.internal.Vertical.Node;

/** The three verticals in time. Soil without a law of creep takes its linear strain at once. */
record CreepingBase(Verticals verticals, Map<Material, CreepLaw> laws, Stiffness elastic) {
    /** The longest time that is reported, in days. */
    static final double LONGEST = 1e6;

    Function<Node, Parts> strainAfter(double days) {
        return node -> laws.containsKey(node.soil()) ? law(node).strain(node.stresses(), days) : elastic.strain(node);
    }

    CreepLaw law(Node node) {
        return Objects.requireNonNull(laws.get(node.soil()));
    }

    /** t* with all strips multiplied by the factor. */
    double failureTime(double factor) {
        return creeping()
                .mapToDouble(node -> law(node).failureTime(node.stresses().times(factor)))
                .reduce(LONGEST, Math::min);
    }

    /** The creeping node that fails first under the loads as they are. */
    Node weakest() {
        return creeping()
                .min(Comparator.comparingDouble(node -> law(node).failureTime(node.stresses())))
                .orElseThrow();
    }

    /** The factor on all strips under which the base lasts just so many days. */
    double lastingFactor(double days) {
        return creeping()
                .mapToDouble(node -> law(node).lastingFactor(node.stresses(), days))
                .reduce(Stiffness.LARGEST_FACTOR, Math::min);
    }

    private Stream<Node> creeping() {
        return verticals.nodes().filter(node -> laws.containsKey(node.soil()));
    }
}
