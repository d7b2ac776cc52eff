import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.osnova.model.Project;
import org.osnova.model.file.ProjectFile;
import org.osnova.testkit.Bench;

/** A trial, not a timing: kills a process that saves without pause, 200 times, and finds the file whole each time. */
public final class SaveBenchmark {

    private static final String SAVER = """
            import java.nio.file.Path;
            import org.osnova.model.Project;
            import org.osnova.model.file.ProjectFile;
            import org.osnova.testkit.Bench;

            public class Saver {
                public static void main(String[] files) {
                    Project project = Bench.load(files[0]);
                    for (int i = 0; ; i++) {
                        project.setName(i % 2 == 0 ? "old" : "new");
                        ProjectFile.save(project, Path.of(files[0]));
                        System.out.print(i == 0 ? "saving\\n" : "");
                    }
                }
            }
            """;

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("osnova");
        Path file = folder.resolve("project.osnova");
        Project project = Bench.load(System.getProperty("osnova.install") + "/examples/warehouse.osnova");
        project.setName("old");
        ProjectFile.save(project, file);
        List<String> whole = List.of(Files.readString(file), Files.readString(file).replace("\"old\"", "\"new\""));
        String path = System.getProperty("java.class.path");
        Path source = Files.writeString(folder.resolve("Saver.java"), SAVER);
        javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", path, source.toString());
        Random random = new Random(1);
        int broken = 0;
        for (int kill = 0; kill < 200; kill++) {
            Process saver = new ProcessBuilder("java", "-XX:TieredStopAtLevel=1", "-cp", folder + ":" + path, "Saver", file.toString()).start();
            if (saver.getInputStream().read() < 0) {
                throw new IllegalStateException(new String(saver.getErrorStream().readAllBytes()));
            }
            Thread.sleep(random.nextInt(40));
            saver.destroyForcibly().waitFor();
            broken += whole.contains(Files.readString(file)) ? 0 : 1;
        }
        long drafts = List.of(folder.toFile().list()).stream().filter(name -> name.endsWith(".tmp")).count();
        System.out.println("200 kills, " + drafts + " of them in mid-write; broken files: " + broken);
        List.of(folder.toFile().listFiles()).forEach(java.io.File::delete);
        Files.delete(folder);
        System.exit(broken == 0 ? 0 : 1);
    }
}
