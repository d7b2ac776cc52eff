package org.osnova.method.excavation.internal;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** The verticals under the near edge, the centre and the far edge of a flexible footing. */
record Verticals(Vertical near, Vertical centre, Vertical far) {
    static Verticals of(Section section) {
        ElasticField field = section.field();
        Strip footing = section.footing();
        DoubleFunction<Vertical> at = x -> Vertical.of(section, field, x, footing.width());
        return new Verticals(at.apply(footing.distance()), at.apply(footing.centre()), at.apply(footing.farEdge()));
    }

    Stream<Vertical.Node> nodes() {
        return Stream.of(near, centre, far).flatMap(Vertical::nodes);
    }
}
