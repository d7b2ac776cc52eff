import java.io.File;
import java.util.jar.JarFile;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates the code of every model/*.genmodel of the bundle given as the first argument. Further arguments are the
 * jars of installed bundles, whose models are then found as platform:/plugin/NAME/model/FILE.
 */
public final class GenerateEmf {

    public static void main(String[] args) throws Exception {
        File bundle = new File(args[0]).getCanonicalFile();
        GenModelPackage.eINSTANCE.eClass();
        Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);

        for (int i = 1; i < args.length; i++) {
            try (JarFile jar = new JarFile(args[i])) {
                String name = jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
                URIConverter.URI_MAP.put(
                        URI.createURI("platform:/plugin/" + name.split(";")[0] + "/"),
                        URI.createURI("archive:" + URI.createFileURI(args[i]) + "!/"));
            }
        }
        for (File file : new File(bundle, "model").listFiles((dir, name) -> name.endsWith(".genmodel"))) {
            generate(file, new File(bundle, "src-gen"));
        }
    }

    private static void generate(File file, File folder) {
        ResourceSet resources = new ResourceSetImpl();
        Resource resource = resources.getResource(URI.createFileURI(file.getPath()), true);
        GenModel model = (GenModel) resource.getContents().get(0);
        EcoreUtil.resolveAll(resources);

        // Everything the generator writes lands in src-gen.
        URI output = URI.createFileURI(folder + File.separator);
        String project = "platform:/resource/" + model.getModelDirectory().split("/")[1] + "/";
        URIConverter.URI_MAP.put(URI.createURI(project), output);
        URIConverter.URI_MAP.put(URI.createURI(project + "src-gen/"), output);

        for (GenPackage genPackage : model.getGenPackages()) {
            check(Diagnostician.INSTANCE.validate(genPackage.getEcorePackage()));
        }
        model.reconcile();
        model.setCanGenerate(true);
        check(model.diagnose());

        Generator generator = new Generator();
        generator.setInput(model);
        check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        System.out.println("Generated " + file.getName());
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            print(diagnostic);
            System.exit(1);
        }
    }

    private static void print(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            System.err.println(diagnostic.getMessage());
            diagnostic.getChildren().forEach(GenerateEmf::print);
        }
    }
}
