import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Monitor;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.kit.LoadedArea;
import org.osnova.calc.result.Result;
import org.osnova.figure.Point;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Summation;
import org.osnova.model.LoadKind;
import org.osnova.model.Project;
import org.osnova.model.file.ProjectFile;
import org.osnova.testkit.Bench;

/**
 * Times {@code shallow.building} on a generated site against the direct sum, and compares their settlements.
 *
 * <p>Run it with the product's jars on the class path. Its arguments are the number of footings (10,000) and the size
 * of the sample that is summed directly (40). It exits with 1 if a settlement is off by more than 0.1%.
 */
public final class SiteBenchmark {
    private static final double BAY = 6;
    private static final int BAYS_PER_HOLE = 8;
    /** The depths at which the timed direct sum is taken, as a hand calculation's slices are. */
    private static final int SLICES = 50;

    private static final String PROJECT = """
            {'code':'sp22-2016','soils':[
            {'id':'loam','type':'loam','unitWeight':19.2,'particleUnitWeight':26.8,'voidRatio':0.7,
             'frictionAngle':21,'cohesion':25,'modulus':16,'liquidityIndex':0.3},
            {'id':'sand','type':'fineSand','unitWeight':18.8,'particleUnitWeight':26.8,'voidRatio':0.65,
             'frictionAngle':32,'cohesion':2,'modulus':26},
            {'id':'clay','type':'clay','unitWeight':19.4,'particleUnitWeight':26.8,'voidRatio':0.8,
             'frictionAngle':17,'cohesion':45,'modulus':18,'liquidityIndex':0.2}],
            'boreholes':[%s],'buildings':[{'id':'B1','type':'steelFrame','height':12}],'foundations':[%s],
            'analyses':[{'id':'A1','method':'shallow.building','building':'B1'}]}""";
    private static final String BOREHOLE = """
            {'id':'BH%d-%d','elevation':%.2f,'waterDepth':%.2f,'layers':[{'soil':'loam','bottom':%.2f},
             {'soil':'sand','bottom':%.2f},{'soil':'clay','bottom':60}]}""";
    private static final String FOOTING = """
            {'id':'F%d','kind':'footing','building':'B1','width':%.1f,'length':%.1f,'depth':%.2f,'x':%.2f,'y':%.2f,
             'rotation':%d,'borehole':'BH%d-%d','loads':[{'id':'L','kind':'service','vertical':%.0f}]}""";

    private record Source(FootingSite site, LoadedArea area, double level) {}

    private SiteBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
        int sample = Math.min(count, arguments.length > 1 ? Integer.parseInt(arguments[1]) : 40);
        Project project = site(count);
        long start = System.nanoTime();
        List<?> fast = solve(project);
        double cold = since(start);
        double warm = median(project, 3);
        double thousand = median(site(1000), 15);
        double process = wholeProcess(project);
        Project sized = site(200);
        EObject building = sized.getAnalyses().get(0);
        building.eSet(building.eClass().getEStructuralFeature("resize"), true);
        double sizing = wholeProcess(sized);

        List<Source> sources = sources(project);
        double direct = 0;
        double error = 0;
        for (int index : new Random(2).ints(0, count).distinct().limit(sample).toArray()) {
            DoubleUnaryOperator added = directSum(sources.get(index), sources);
            direct += timeSlices(added) * count / sample;
            error = Math.max(error, Math.abs((Double) fast.get(index) / settlement(sources.get(index), added) - 1));
        }
        System.out.printf("Footings: %d; cores: %d%n", count, Runtime.getRuntime().availableProcessors());
        System.out.printf("Fast, first run: %.2f s; warm: %.2f s%n", cold, warm);
        System.out.printf("Direct at %d depths, on one thread, from %d footings: %.1f s%n", SLICES, sample, direct);
        System.out.printf("osnova run --json, the whole process: %.2f s%n", process);
        System.out.printf(
                "Ratio, whole process: %.0f; first run: %.0f; warm: %.0f%n",
                direct / process, direct / cold, direct / warm);
        System.out.printf("Greatest error in those footings: %.4f%%%n", 100 * error);
        System.out.printf("1,000 footings, warm: %.0f ms%n", 1000 * thousand);
        System.out.printf("Sizing 200 footings, the whole process: %.2f s%n", sizing);
        System.exit(error <= 0.001 ? 0 : 1);
    }

    /** Unlike footings on an untidy grid, over uneven ground. */
    private static Project site(int count) {
        Random random = new Random(1);
        int side = (int) Math.ceil(Math.sqrt(count));
        StringJoiner holes = new StringJoiner(",");
        for (int i = 0; i <= hole(side - 1); i++) {
            for (int j = 0; j <= hole(side - 1); j++) {
                holes.add(BOREHOLE.formatted(
                        i,
                        j,
                        random.nextDouble(150, 150.8),
                        random.nextDouble(4, 8),
                        random.nextDouble(3, 5),
                        random.nextDouble(6.5, 9)));
            }
        }
        StringJoiner footings = new StringJoiner(",");
        for (int n = 0; n < count; n++) {
            double width = 1.8 + 0.3 * random.nextInt(5);
            double length = width + 0.3 * random.nextInt(3);
            footings.add(FOOTING.formatted(
                    n + 1,
                    width,
                    length,
                    1.65 + 0.3 * random.nextInt(3),
                    n / side * BAY + random.nextDouble(-0.6, 0.6),
                    n % side * BAY + random.nextDouble(-0.6, 0.6),
                    List.of(0, 0, 90, 30).get(random.nextInt(4)),
                    hole(n / side),
                    hole(n % side),
                    width * length * random.nextDouble(170, 230)));
        }
        return Bench.parse(PROJECT.formatted(holes, footings));
    }

    private static int hole(int bay) {
        return (bay + BAYS_PER_HOLE / 2) / BAYS_PER_HOLE;
    }

    /** As {@code osnova run} does it, with no working recorded. */
    private static List<?> solve(Project project) {
        Result result = new Engine(Bench.catalogue())
                .results(Bench.catalogue().survey(project), project.getAnalyses(), false, Monitor.NONE)
                .get(0);
        if (result.values().get("settlements") instanceof List<?> settlements) {
            return settlements;
        }
        throw new IllegalStateException(Bench.messages(result));
    }

    /** The median of three runs of the installed product in a heap of 1 GB. */
    private static double wholeProcess(Project project) throws IOException, InterruptedException {
        Path file = Files.createTempFile("site", ".osnova");
        ProjectFile.save(project, file);
        ProcessBuilder run = new ProcessBuilder(
                        System.getProperty("osnova.install") + "/osnova", "run", "--json", file.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        run.environment().put("OSNOVA_OPTS", "-Xmx1g");
        double[] seconds = new double[3];
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            if (run.start().waitFor() > 1) {
                throw new IllegalStateException("Failed: " + run.command());
            }
            seconds[i] = since(start);
        }
        Files.delete(file);
        Arrays.sort(seconds);
        return seconds[1];
    }

    private static double median(Project project, int runs) {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            solve(project);
            seconds[i] = since(start);
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }

    private static List<Source> sources(Project project) {
        Context context = Context.of(Bench.catalogue().survey(project));
        return project.getFoundations().stream()
                .map(context::footing)
                .map(site -> new Source(
                        site.quiet(),
                        LoadedArea.of(site, site.meanPressure(LoadKind.SERVICE)),
                        site.ground().elevation().orElseThrow() - site.depth()))
                .toList();
    }

    /** The corner points of every other footing, against the depth below this one's base. */
    private static DoubleUnaryOperator directSum(Source own, List<Source> all) {
        Point centre = own.area.centre();
        List<DoubleUnaryOperator> parts = new ArrayList<>();
        for (Source other : all) {
            if (other != own) {
                double drop = other.level - own.level;
                parts.add(other.area.stressUnder(centre).compose(z -> z + drop));
            }
        }
        return z -> {
            double sum = 0;
            for (DoubleUnaryOperator part : parts) {
                sum += part.applyAsDouble(z);
            }
            return sum;
        };
    }

    /** The converged summation reads far more depths than these, so timing it would flatter the ratio. */
    private static double timeSlices(DoubleUnaryOperator added) {
        long start = System.nanoTime();
        double sum = 0;
        for (int i = 1; i <= SLICES; i++) {
            sum += added.applyAsDouble(0.2 * i);
        }
        return Double.isFinite(sum) ? since(start) : Double.NaN;
    }

    private static double settlement(Source own, DoubleUnaryOperator added) {
        Summation alone = own.site.summation(own.area.pressure());
        return alone.withAdded(added)
                .withOptions(new CompressibleDepth.Options(alone.base().width(), false))
                .run()
                .value();
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
