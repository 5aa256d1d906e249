package org.ccp.dsl.ide.highlight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.syntax.Names;

/** The role of each character of a text. It can follow an edit cheaply until the new text is highlighted. Immutable. */
public final class RoleMap {
    public static final RoleMap EMPTY = new RoleMap("", new Role[0]);

    private final String text;
    private final Role[] roles;

    private RoleMap(String text, Role[] roles) {
        this.text = text;
        this.roles = roles;
    }

    public static RoleMap of(String text) {
        return of(text, IncludedNames.NONE);
    }

    public static RoleMap of(String text, IncludedNames included) {
        Role[] roles = new Role[text.length()];
        for (Highlight highlight : Highlighter.highlight(text, included)) {
            Arrays.fill(roles, highlight.span().offset(), highlight.span().end(), highlight.role());
        }
        return new RoleMap(text, roles);
    }

    /** A guess for an edited text: the rest keeps its roles, and what continues a name or a comment takes its role. */
    public RoleMap movedTo(String edited) {
        int shorter = Math.min(text.length(), edited.length());
        int head = 0;
        while (head < shorter && text.charAt(head) == edited.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && text.charAt(text.length() - tail - 1) == edited.charAt(edited.length() - tail - 1)) {
            tail++;
        }
        Role[] moved = new Role[edited.length()];
        System.arraycopy(roles, 0, moved, 0, head);
        System.arraycopy(roles, roles.length - tail, moved, moved.length - tail, tail);
        for (int at = head; at > 0 && at < moved.length - tail && continues(moved[at - 1], edited.charAt(at)); at++) {
            moved[at] = moved[at - 1];
        }
        return new RoleMap(edited, moved);
    }

    private static boolean continues(Role role, char next) {
        return role == Role.COMMENT ? next != '\n' && next != '\r' : role != Role.OPERATOR && Names.isNamePart(next);
    }

    /** The smallest range outside which another map of the same text agrees with this one. */
    public Optional<Span> difference(RoleMap other) {
        int first = Arrays.mismatch(roles, other.roles);
        if (first < 0) {
            return Optional.empty();
        }
        int end = roles.length;
        while (roles[end - 1] == other.roles[end - 1]) {
            end--;
        }
        return Optional.of(new Span(first, end - first));
    }

    /** The runs of one role, cut to a range. */
    public List<Highlight> within(Span range) {
        List<Highlight> runs = new ArrayList<>();
        int limit = Math.min(range.end(), roles.length);
        int start = range.offset();
        for (int end = start + 1; end <= limit; end++) {
            if (end == limit || roles[end] != roles[start]) {
                if (roles[start] != null) {
                    runs.add(new Highlight(new Span(start, end - start), roles[start]));
                }
                start = end;
            }
        }
        return runs;
    }
}
