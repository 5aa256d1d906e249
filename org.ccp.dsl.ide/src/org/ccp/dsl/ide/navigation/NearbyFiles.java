package org.ccp.dsl.ide.navigation;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.source.TextOrigin;

/** The texts of the domains near some files, and which of them include which. */
public final class NearbyFiles {
    private final IncludeGraph graph = new IncludeGraph();
    private final Map<Path, String> texts = new HashMap<>();
    private final List<Path> unreadable = new ArrayList<>();

    /** All paths here are identities. */
    public NearbyFiles(List<Path> around, Neighbourhood near, Cancellation cancellation) {
        TextOrigin reader = new TextOrigin(Optional.empty(), near.open());
        for (Path file : Sets.union(near.domainsNear(around, cancellation), Set.copyOf(around))) {
            cancellation.check();
            try {
                texts.put(file, reader.read(file));
                graph.add(file, texts.get(file));
            } catch (IOException failure) {
                // A file that can be opened but holds no text includes nothing.
                if (Files.exists(file) && !Files.isReadable(file)) {
                    unreadable.add(file);
                }
            }
        }
    }

    /** The given files, and all that include one of them, directly or not. */
    public Set<Path> reaching(Collection<Path> files) {
        return graph.reaching(files);
    }

    public Optional<String> textOf(Path file) {
        return Optional.ofNullable(texts.get(file));
    }

    List<Path> unreadable() {
        return unreadable;
    }
}
