package org.ccp.dsl.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.UnreadableSourceException;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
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
            // The file is not readable text. The builder reports why.
            return INDETERMINATE;
        }
    }

    /** Returns Eclipse's own constant for the byte-order mark, since Eclipse compares these arrays by identity. */
    private static byte[] markOf(SourceText source) {
        return switch (source.charset().name()) {
            case "UTF-16LE" -> IContentDescription.BOM_UTF_16LE;
            case "UTF-16BE" -> IContentDescription.BOM_UTF_16BE;
            default -> IContentDescription.BOM_UTF_8;
        };
    }

    /** Eclipse asks this before it saves. A file keeps its encoding, unless that lacks one of the new characters. */
    @Override
    public int describe(Reader contents, IContentDescription description) throws IOException {
        if (description != null) {
            StringWriter text = new StringWriter();
            contents.transferTo(text);
            description.setProperty(IContentDescription.CHARSET, encodingFor(text.toString()));
        }
        return VALID;
    }

    /**
     * The encoding to save a text in. Eclipse does not say which file it is saving, so we look for an open file with
     * unsaved changes that has this text.
     */
    private static String encodingFor(String text) {
        Set<String> encodings = new HashSet<>();
        for (IFileBuffer open : ITextFileBufferManager.DEFAULT.getFileBuffers()) {
            if (open instanceof ITextFileBuffer buffer
                    && buffer.isDirty()
                    && buffer.getEncoding() != null
                    && buffer.getDocument().get().equals(text)) {
                encodings.add(buffer.getEncoding());
            }
        }
        Charset present =
                encodings.size() == 1 ? Charset.forName(encodings.iterator().next()) : UTF_8;
        return SourceText.charsetFor(text, present).name();
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
