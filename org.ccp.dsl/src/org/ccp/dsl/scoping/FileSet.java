package org.ccp.dsl.scoping;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.IncludeStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.IncludedText;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The analysed file together with the files that it includes. Immutable. */
public final class FileSet {
    private final FileView analysed;
    private final TextOrigin origin;
    private final SourceMap sources;
    private final List<IncludeFault> faults;
    private final Set<Path> wanted;
    private final Map<Model, FileView> views = new LinkedHashMap<>();

    /**
     * An {@code Include} that brings in nothing, and why.
     *
     * @param isAbsent whether the path leads to no domain that can be read
     */
    public record IncludeFault(IncludeStatement include, Code code, String reason, boolean isAbsent) {}

    FileSet(FileView analysed, TextOrigin origin, SourceMap sources, List<IncludeFault> faults, Set<Path> wanted) {
        this.analysed = analysed;
        this.origin = origin;
        this.sources = sources;
        this.faults = List.copyOf(faults);
        this.wanted = Set.copyOf(wanted);
        views.put(analysed.model(), analysed);
        analysed.reached().forEach(view -> views.put(view.model(), view));
    }

    /** The files of the analysis that the node belongs to. */
    public static FileSet of(EObject node) {
        return Attachment.of(node, FileSet.class, model -> {
            throw new IllegalStateException("The model is not linked");
        });
    }

    /**
     * The statements that count, with those of an included file in the place of its {@code Include}. The problems of
     * included files are left out, and so is what an including file replaces.
     */
    public List<SourceStatement> statements() {
        return analysed.statements();
    }

    public <S extends SourceStatement> List<S> statements(Class<S> kind) {
        return EcoreUtil2.typeSelect(statements(), kind);
    }

    /** Every statement of every file, whether it counts or not. */
    public List<SourceStatement> written() {
        return views.keySet().stream()
                .flatMap(model -> model.getStatements().stream())
                .toList();
    }

    /** The models of all the files. */
    Set<Model> models() {
        return Collections.unmodifiableSet(views.keySet());
    }

    /** The model of the file that an {@code Include} names. Empty if it has a fault. */
    public Optional<Model> target(IncludeStatement include) {
        return viewAt(include).target(include).map(FileView::model);
    }

    /** Whether the statement takes the place of a {@code Domain} or {@code Facts} of an included file. */
    public boolean replaces(SourceStatement statement) {
        return analysed.replaces(statement);
    }

    /** Whether the file of the node holds or includes the other node. */
    public boolean sees(EObject node, EObject other) {
        return viewAt(node) == viewAt(other) || viewAt(node).reached().contains(viewAt(other));
    }

    /**
     * The file that holds the domain, if the analysed file is a <em>problem file</em>. That is one with a problem and a
     * single {@code Include}, which besides only gives objects and facts for what it includes.
     */
    public Optional<SourceFile> domainFile() {
        return analysed.domain().map(view -> fileOf(view.model()));
    }

    /** The type's objects in the {@link #domainFile}, or else its own. */
    public Set<String> samples(TypeDeclaration type) {
        return analysed.domain()
                .map(view -> view.types().objects(type.getName()))
                .orElseGet(() -> analysed.types().objects(type));
    }

    public SourceFile fileOf(EObject node) {
        return sources.fileOf(new Span(IncludedText.base(node), 0));
    }

    public TextOrigin origin() {
        return origin;
    }

    public SourceMap sources() {
        return sources;
    }

    public List<IncludeFault> faults() {
        return faults;
    }

    /** The identities of the files that an {@code Include} names, whether or not they could be read. */
    public Set<Path> dependencies() {
        return wanted;
    }

    FileView analysed() {
        return analysed;
    }

    FileView viewAt(EObject node) {
        return views.get(IncludedText.ownModel(node));
    }
}
