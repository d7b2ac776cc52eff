package org.osnova.geotech;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.osnova.text.Refusal;

/** The Delaunay triangles of the boreholes, which give each its weight at a point. */
final class Mesh {

    /** @param outside the distance in m to the boreholes' hull */
    record Weights(SortedMap<Integer, Double> byIndex, double outside) {}

    private static final double NEGLIGIBLE = 1e-9;

    private final List<Terrain.Sounding> soundings;
    private final List<Coordinate> points = new ArrayList<>();
    private final Map<Coordinate, Integer> indices = new HashMap<>();
    private final Map<Integer, String> twins = new HashMap<>();
    private final List<int[]> triangles = new ArrayList<>();
    private final List<int[]> edges = new ArrayList<>();

    Mesh(List<Terrain.Sounding> soundings) {
        this.soundings = soundings;
        for (Terrain.Sounding sounding : soundings) {
            Coordinate point = local(sounding.x(), sounding.y());
            Integer first = indices.putIfAbsent(point, points.size());
            if (first != null) {
                twins.put(first, sounding.id());
            }
            points.add(point);
        }
        if (indices.size() > 2) {
            triangulate();
        }
        if (triangles.isEmpty()) {
            chain();
        }
    }

    /** From the first borehole and to a micrometre, so that survey coordinates in the millions give the same triangles. */
    private Coordinate local(double x, double y) {
        return new Coordinate(
                Math.rint((x - soundings.get(0).x()) * 1e6) / 1e6 + 0.0,
                Math.rint((y - soundings.get(0).y()) * 1e6) / 1e6 + 0.0);
    }

    private void triangulate() {
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(indices.keySet());
        Geometry all = builder.getTriangles(new GeometryFactory());
        for (int i = 0; i < all.getNumGeometries(); i++) {
            int[] corners = Arrays.stream(all.getGeometryN(i).getCoordinates())
                    .limit(3)
                    .mapToInt(indices::get)
                    .toArray();
            if (all.getGeometryN(i).getArea() > 1e-4) {
                triangles.add(corners);
            }
            for (int side = 0; side < 3; side++) {
                edges.add(new int[] {corners[side], corners[(side + 1) % 3]});
            }
        }
    }

    private void chain() {
        Coordinate far = Collections.max(points, Comparator.comparingDouble(points.get(0)::distance));
        List<Integer> order = indices.values().stream()
                .sorted(Comparator.comparingDouble(i -> far.distance(points.get(i))))
                .toList();
        edges.clear();
        for (int i = 0; i < order.size(); i++) {
            edges.add(new int[] {order.get(Math.max(i - 1, 0)), order.get(i)});
        }
    }

    Weights weigh(double x, double y) {
        Coordinate point = local(x, y);
        for (int[] corners : triangles) {
            Coordinate a = points.get(corners[0]);
            Coordinate b = points.get(corners[1]);
            Coordinate c = points.get(corners[2]);
            double whole = Triangle.signedArea(a, b, c);
            double[] weights = {
                Triangle.signedArea(point, b, c) / whole,
                Triangle.signedArea(a, point, c) / whole,
                Triangle.signedArea(a, b, point) / whole
            };
            if (Math.min(weights[0], Math.min(weights[1], weights[2])) >= -NEGLIGIBLE) {
                return weights(corners, weights, 0);
            }
        }
        int[] nearest = Collections.min(
                edges, Comparator.comparingDouble(edge -> segment(edge).distance(point)));
        double along = nearest[0] == nearest[1] ? 0 : segment(nearest).segmentFraction(point);
        return weights(
                nearest, new double[] {1 - along, along}, segment(nearest).distance(point));
    }

    private LineSegment segment(int[] edge) {
        return new LineSegment(points.get(edge[0]), points.get(edge[1]));
    }

    private Weights weights(int[] corners, double[] weights, double outside) {
        SortedMap<Integer, Double> byIndex = new TreeMap<>();
        double total =
                Arrays.stream(weights).filter(weight -> weight > NEGLIGIBLE).sum();
        for (int i = 0; i < corners.length; i++) {
            if (weights[i] > NEGLIGIBLE) {
                if (twins.containsKey(corners[i])) {
                    throw new Refusal(
                            Words.text("samePlace", soundings.get(corners[i]).id(), twins.get(corners[i])));
                }
                byIndex.put(corners[i], weights[i] / total);
            }
        }
        return new Weights(byIndex, outside);
    }
}
