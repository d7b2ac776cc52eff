import java.io.File;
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

/** Generates the model code for every model/*.genmodel of the bundle given as the only argument. */
public final class GenerateEmf {

    public static void main(String[] args) throws Exception {
        File bundle = new File(args[0]).getCanonicalFile();
        GenModelPackage.eINSTANCE.eClass();
        Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);

        // Everything the generator writes lands in src-gen.
        URI output = URI.createFileURI(new File(bundle, "src-gen") + File.separator);
        String project = "platform:/resource/" + bundle.getName() + "/";
        URIConverter.URI_MAP.put(URI.createURI(project), output);
        URIConverter.URI_MAP.put(URI.createURI(project + "src-gen/"), output);

        for (File file : new File(bundle, "model").listFiles((dir, name) -> name.endsWith(".genmodel"))) {
            generate(file);
        }
    }

    private static void generate(File file) {
        ResourceSet resources = new ResourceSetImpl();
        Resource resource = resources.getResource(URI.createFileURI(file.getPath()), true);
        GenModel model = (GenModel) resource.getContents().get(0);
        EcoreUtil.resolveAll(resources);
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
