import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.model.Analysis;
import org.osnova.model.Project;
import org.osnova.model.file.ProjectFile;
import org.osnova.testkit.Bench;

/** Whole processes in a 1 GB heap: the main example (the median of five runs), and a note of 500 of its analyses (one run). */
public final class CommandsBenchmark {

    private static final Path HOME = Path.of(System.getProperty("osnova.install"));

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("osnova");
        String example = HOME.resolve("examples/warehouse.osnova").toString();
        Project project = Bench.load(example);
        for (int i = 0; project.getAnalyses().size() < 500; i++) {
            Analysis copy = EcoreUtil.copy(project.getAnalyses().get(i));
            copy.setId("C" + i);
            project.getAnalyses().add(copy);
        }
        Path large = folder.resolve("large.osnova");
        ProjectFile.save(project, large);
        time("run", 5, "run", example);
        for (String format : List.of("html", "docx", "pdf")) {
            Path note = folder.resolve("note." + format);
            time("note, " + format, 5, "report", example, "-o", note.toString());
            time("note of 500, " + format, 1, "report", large.toString(), "-o", note.toString());
            Files.delete(note);
        }
        Files.delete(large);
        Files.delete(folder);
    }

    private static void time(String name, int count, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(HOME.resolve("osnova").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("OSNOVA_OPTS", "-Xmx1g");
        double[] runs = new double[count];
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) {
                throw new IllegalStateException("Failed: " + command);
            }
            runs[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(runs);
        System.out.printf("%6.2f s  %s%n", runs[count / 2], name);
    }
}
