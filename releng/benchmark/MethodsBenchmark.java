import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.osnova.calc.result.Result;
import org.osnova.model.Analysis;
import org.osnova.model.Project;
import org.osnova.model.meta.Names;
import org.osnova.testkit.Bench;

/** The warm time of each method: the median of 15 runs of its slowest analysis in the examples, working and figures included. */
public final class MethodsBenchmark {

    public static void main(String[] arguments) throws Exception {
        Map<String, Double> times = new TreeMap<>();
        try (var files = Files.list(Path.of(System.getProperty("osnova.install"), "examples"))) {
            for (Path file : files.filter(name -> name.toString().endsWith(".osnova")).toList()) {
                Project project = Bench.load(file.toString());
                for (Analysis analysis : project.getAnalyses()) {
                    times.merge(Names.tag(analysis), median(project, analysis), Math::max);
                }
            }
        }
        times.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(time -> System.out.printf("%7.1f ms  %s%n", time.getValue(), time.getKey()));
    }

    private static double median(Project project, Analysis analysis) {
        double[] runs = new double[25];
        for (int i = 0; i < runs.length; i++) {
            long start = System.nanoTime();
            Result result = Bench.run(project, analysis.getId());
            runs[i] = (System.nanoTime() - start) / 1e6;
            if (result.working().isEmpty()) {
                throw new IllegalStateException(Bench.messages(result));
            }
        }
        return Arrays.stream(runs).skip(10).sorted().toArray()[7];
    }
}
