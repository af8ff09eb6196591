import it.unibz.inf.ontop.injection.OntopSQLOWLAPIConfiguration;
import it.unibz.inf.ontop.rdf4j.materialization.RDF4JMaterializer;
import it.unibz.inf.ontop.spec.mapping.bootstrap.DirectMappingBootstrapper;
import it.unibz.inf.ontop.spec.mapping.serializer.impl.OntopNativeMappingSerializer;
import java.io.File;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.rdf4j.rio.ntriples.NTriplesWriter;

/** Ontop's command line is no Maven artifact, so this calls its libraries. It is compiled against them, apart from the build. */
public final class OntopDump {
    private OntopDump() {}

    /** @param arguments bootstrap or materialize, and the working folder */
    public static void main(String[] arguments) throws Exception {
        File mapping = new File(arguments[1], "direct.obda");
        var settings = OntopSQLOWLAPIConfiguration.defaultBuilder().propertyFile(arguments[1] + "/ontop.properties");
        if (arguments[0].equals("bootstrap")) {
            var made = DirectMappingBootstrapper.defaultBootstrapper().bootstrap(settings.build(), "http://example.com/base/");
            new OntopNativeMappingSerializer().write(mapping, made.getPPMapping());
            return;
        }
        try (Writer out = Files.newBufferedWriter(Path.of(arguments[1], "direct.nt"))) {
            var materializer = RDF4JMaterializer.defaultMaterializer(settings.nativeOntopMappingFile(mapping).build());
            materializer.materialize().evaluate(new NTriplesWriter(out));
        }
    }
}
