package org.ccp.dsl.ui.start;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.dsl.source.SourceText;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** What a new domain starts as. */
record Starter(String title, String fileName, String text) {
    static final Starter EMPTY = new Starter(
            "Empty domain",
            "domain.ccp",
            """
            % Declare types, fluents and actions, then state direct effects and causal rules.
            % Ctrl+Space offers a template for each statement.

            """);

    /** The empty domain, then the examples, which the build copies into this bundle. */
    static List<Starter> all() {
        BundleWiring bundle = FrameworkUtil.getBundle(Starter.class).adapt(BundleWiring.class);
        Stream<String> examples = bundle.listResources("examples", "*.ccp", BundleWiring.LISTRESOURCES_LOCAL).stream();
        return Stream.concat(Stream.of(EMPTY), examples.sorted().map(Starter::example))
                .toList();
    }

    private static Starter example(String resource) {
        IPath path = IPath.forPosix(resource);
        try (InputStream in = Starter.class.getClassLoader().getResourceAsStream(resource)) {
            return new Starter(
                    path.removeFileExtension().lastSegment(),
                    path.lastSegment(),
                    SourceText.read(in).text());
        } catch (IOException damagedBundle) {
            throw new UncheckedIOException(damagedBundle);
        }
    }

    InputStream contents() {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
