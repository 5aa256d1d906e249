package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.syntax.Names;

/** Splits a PDDL text into lists, words and comments. It does not recurse, so no text can exhaust the stack. */
final class SexpReader {
    private static final Set<String> ACTION_FIELDS = Set.of(":parameters", ":precondition", ":effect");
    private static final Set<String> SECTIONS = Set.of(
            ":action",
            ":derived",
            ":predicates",
            ":functions",
            ":constants",
            ":types",
            ":objects",
            ":init",
            ":goal",
            ":metric");
    /** Old DOS files end with this character. */
    private static final char END_OF_FILE = 0x1a;

    private final ImportInput input;
    private final String text;
    private final PddlRemarks remarks;
    private final List<OpenList> open = new ArrayList<>();
    private final List<Sexp> forms = new ArrayList<>();
    private int at;

    private record OpenList(int offset, List<Sexp> items) {}

    private SexpReader(ImportInput input, PddlRemarks remarks) {
        this.input = input;
        this.remarks = remarks;
        text = input.text();
    }

    /** Returns the outermost forms, and adds the comments to the remarks. */
    static List<Sexp> read(ImportInput input, PddlRemarks remarks) {
        return new SexpReader(input, remarks).read();
    }

    private List<Sexp> read() {
        if (text.length() > Limits.CHARACTERS) {
            throw fault(0, "the file is past the limit of " + Limits.format(Limits.CHARACTERS) + " characters");
        }
        while (at < text.length()) {
            switch (text.charAt(at)) {
                case ';' -> comment();
                case '(' -> openList();
                case ')' -> closeList();
                default -> wordOrSpace();
            }
        }
        if (!open.isEmpty()) {
            throw unclosed(open.size() - 1, "the end of the file");
        }
        return forms;
    }

    private void comment() {
        int start = at;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        remarks.add(start, text.substring(start, at));
    }

    private void openList() {
        if (open.size() == Limits.NESTING) {
            throw fault(at, "the parentheses are nested past the limit of " + Limits.NESTING);
        }
        open.add(new OpenList(at++, new ArrayList<>()));
    }

    private void closeList() {
        if (open.isEmpty()) {
            throw fault(at, "this ')' closes nothing");
        }
        OpenList list = open.remove(open.size() - 1);
        add(Sexp.list(input, new Span(list.offset(), ++at - list.offset()), list.items()));
    }

    private void wordOrSpace() {
        int start = at++;
        char first = text.charAt(start);
        if (isSpace(first)) {
            return;
        }
        // People write "?x -block" and "(on?x?y)", and planners read them as if the spaces were there.
        boolean isDashBeforeType = first == '-' && at < text.length() && Character.isLetter(text.charAt(at));
        while (!isDashBeforeType && at < text.length() && !endsWord(text.charAt(at))) {
            at++;
        }
        Sexp word = Sexp.word(input, new Span(start, at - start), Names.normalize(text.substring(start, at)));
        if (first == ':') {
            checkDepth(word);
        }
        add(word);
    }

    private static boolean endsWord(char next) {
        return next == '(' || next == ')' || next == ';' || next == '?' || isSpace(next);
    }

    private static boolean isSpace(char next) {
        return Character.isWhitespace(next)
                || Character.isSpaceChar(next)
                || next == '\ufeff'
                || next == '\u200b'
                || next == END_OF_FILE;
    }

    /** Keywords stand at a known depth. One that does not shows a wrong parenthesis near where the mistake is. */
    private void checkDepth(Sexp keyword) {
        boolean isField = ACTION_FIELDS.contains(keyword.key());
        boolean startsList =
                !open.isEmpty() && open.get(open.size() - 1).items().isEmpty();
        if (isField ? startsList : !SECTIONS.contains(keyword.key()) || !startsList) {
            return;
        }
        if (open.size() > 2) {
            int line = keyword.message("").line();
            throw unclosed(open.size() - (isField ? 1 : 2), keyword.quoted() + " in line " + line);
        }
        List<Sexp> before = isField && open.size() == 1 ? open.get(0).items() : forms;
        if (open.size() < 2 && !before.isEmpty()) {
            before.stream()
                    .filter(form -> form.head().equals(before == forms ? "define" : ":action"))
                    .reduce((one, later) -> later)
                    .ifPresent(closed -> {
                        throw closedEarly(closed, keyword);
                    });
        }
    }

    private ImportException closedEarly(Sexp closed, Sexp keyword) {
        return fault(
                closed.span().end() - 1,
                "this ')' ends " + closed.quoted() + " before " + keyword.quoted() + " in line "
                        + keyword.message("").line() + ", so there is one ')' too many here or earlier");
    }

    private ImportException unclosed(int depth, String place) {
        return fault(open.get(depth).offset(), "a ')' is missing: this '(' is still open at " + place);
    }

    private void add(Sexp form) {
        (open.isEmpty() ? forms : open.get(open.size() - 1).items()).add(form);
    }

    private ImportException fault(int offset, String message) {
        return new ImportException(new ImportMessage(input, new Span(offset, 1), message));
    }
}
