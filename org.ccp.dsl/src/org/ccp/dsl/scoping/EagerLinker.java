package org.ccp.dsl.scoping;

import com.google.inject.Inject;
import java.nio.file.Path;
import org.ccp.dsl.ccp.CcpPackage;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;

/**
 * Reads the included files, and links at once and without proxies, so that reading a model never changes it and threads can share it. An undeclared
 * name gets no target, and validation reports it.
 */
public class EagerLinker implements ILinker {
    private final IScopeProvider scopes;
    private final IParser parser;

    @Inject
    public EagerLinker(IScopeProvider scopes, IParser parser) {
        this.scopes = scopes;
        this.parser = parser;
    }

    /** Says where the text that the resource is about to load comes from. */
    public static void setOrigin(Resource resource, TextOrigin origin) {
        resource.eAdapters().add(new OriginMark(origin));
    }

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer consumer) {
        TextOrigin origin = originOf(model.eResource());
        Attachment.of(model, FileSet.class, analysed -> new IncludeLoader(analysed, origin, parser).load())
                .models()
                .forEach(this::link);
    }

    private static TextOrigin originOf(Resource resource) {
        URI uri = resource.getURI();
        return EcoreUtil2.typeSelect(resource.eAdapters(), OriginMark.class).stream()
                .findFirst()
                .map(mark -> mark.origin)
                .orElseGet(() ->
                        uri != null && uri.isFile() ? TextOrigin.of(Path.of(uri.toFileString())) : TextOrigin.NONE);
    }

    private void link(EObject node) {
        if (node instanceof Reference reference) {
            IScope scope = scopes.getScope(reference, CcpPackage.Literals.REFERENCE__TARGET);
            IEObjectDescription found = scope.getSingleElement(QualifiedName.create(Sources.name(reference)));
            reference.setTarget(found == null ? null : (Declaration) found.getEObjectOrProxy());
            return;
        }
        for (EObject child : node.eContents()) {
            link(child);
        }
    }

    private static final class OriginMark extends AdapterImpl {
        private final TextOrigin origin;

        OriginMark(TextOrigin origin) {
            this.origin = origin;
        }
    }
}
