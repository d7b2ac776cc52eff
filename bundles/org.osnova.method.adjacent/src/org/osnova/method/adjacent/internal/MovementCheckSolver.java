package org.osnova.method.adjacent.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.method.adjacent.MovementCheck;

/** The criteria, applied to movements that were measured or summed from several causes. */
@Component
public final class MovementCheckSolver implements Solver<MovementCheck> {

    @Override
    public void solve(MovementCheck analysis, Context context, Worksheet sheet) {
        Movement.requireNearDistance(analysis, analysis.getWidth(), sheet);
        Criteria.of(analysis, context.edition(), sheet)
                .check(
                        new Movement(
                                analysis.getEdgeSettlement(),
                                analysis.getNearSettlement(),
                                analysis.getFarSettlement(),
                                analysis.getNearDistance(),
                                analysis.getWidth()),
                        sheet);
    }
}
