package org.ccp.dsl.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.UnreadableSourceException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;

/** Tells Eclipse a domain's encoding, as the command line finds it. */
public final class DomainDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description == null) {
            return VALID;
        }
        try {
            SourceText source = SourceText.read(contents);
            description.setProperty(
                    IContentDescription.CHARSET, source.charset().name());
            if (source.byteOrderMark()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, markOf(source));
            }
            return VALID;
        } catch (UnreadableSourceException notText) {
            // The builder says why.
            return INDETERMINATE;
        }
    }

    /** Eclipse knows a mark by its identity. */
    private static byte[] markOf(SourceText source) {
        return switch (source.charset().name()) {
            case "UTF-16LE" -> IContentDescription.BOM_UTF_16LE;
            case "UTF-16BE" -> IContentDescription.BOM_UTF_16BE;
            default -> IContentDescription.BOM_UTF_8;
        };
    }

    /** Eclipse asks this before it saves, and then takes the content type's UTF-8, which holds every operator sign. */
    @Override
    public int describe(Reader contents, IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
