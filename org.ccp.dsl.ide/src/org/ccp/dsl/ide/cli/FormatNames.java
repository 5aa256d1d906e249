package org.ccp.dsl.ide.cli;

import java.util.Arrays;
import java.util.Iterator;
import org.ccp.dsl.formats.OutputFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lists the output formats for the help, and finds the one that an option names. */
final class FormatNames implements Iterable<String>, ITypeConverter<OutputFormat> {
    @Override
    public Iterator<String> iterator() {
        return Arrays.stream(OutputFormat.values()).map(OutputFormat::id).iterator();
    }

    @Override
    public OutputFormat convert(String name) {
        return OutputFormat.withId(name)
                .orElseThrow(
                        () -> new TypeConversionException("'" + name + "' is not one of " + String.join(", ", this)));
    }
}
