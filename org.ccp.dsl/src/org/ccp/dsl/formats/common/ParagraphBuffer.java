package org.ccp.dsl.formats.common;

import org.eclipse.xtend2.lib.StringConcatenationClient;

/**
 * Takes what a template writes, if none of the template's values has a line end. Xtend's own buffer searches every value
 * for line ends and keeps the pieces in a list, which takes longer than all else in a long listing.
 */
final class ParagraphBuffer implements StringConcatenationClient.TargetStringConcatenation {
    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    void fill(StringConcatenationClient template) {
        StringConcatenationClient.appendTo(template, this);
    }

    @Override
    public void append(Object value) {
        if (value instanceof StringConcatenationClient template) {
            fill(template);
        } else if (value != null) {
            text.append(value);
        }
    }

    @Override
    public void append(Object value, String indentation) {
        append(value);
    }

    @Override
    public void appendImmediate(Object value, String indentation) {
        throw new UnsupportedOperationException("A listing has no separators");
    }

    @Override
    public void newLine() {
        lineStart = text.append('\n').length();
    }

    @Override
    public void newLineIfNotEmpty() {
        int end = text.length();
        while (end > lineStart && text.charAt(end - 1) == ' ') {
            end--;
        }
        if (end == lineStart) {
            text.setLength(end);
        } else {
            newLine();
        }
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
