package org.ccp.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A domain with two problem files, one of them in a folder of its own. */
public final class RoomFiles {
    public static final String DOMAIN =
            """
            Domain(room, {hall, den}).
            Domain(yard, {lawn}).
            Domain(place, room + yard).
            Static(door(x, y), place(x) & place(y)).
            Facts(door, {door(hall, den)}).
            % Where the robot is.
            Fluent(at(x), place(x)).
            Functional(at(x), x).
            Action(go(x, y), place(x) & room(y)).
            Precond(go(x, y), at(x) & door(x, y)).
            Effect(go(x, y), at(y)).
            Action(home(x), room(x)).
            Precond(home(x), at(x)).
            Effect(home(x), at(hall)).
            """;

    public static final String SMALL =
            """
            Include("rooms.ccp").
            Domain(room, {hall, den, attic}).
            Domain(yard, {}).
            Facts(door, {door(hall, attic)}).
            Problem(up, {at(hall)}, at(attic)).
            """;

    public static final String OTHER =
            """
            Include("../rooms.ccp").
            Domain(room, {den, cellar}).
            Facts(door, {door(den, cellar)}).
            Problem(down, {at(den)}, at(cellar) | at(hall)).
            """;

    public static final Map<String, String> ALL =
            Map.of("rooms.ccp", DOMAIN, "small.ccp", SMALL, "more/other.ccp", OTHER);

    private RoomFiles() {}

    public static void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("more"));
        for (String name : ALL.keySet()) {
            Files.writeString(folder.resolve(name), ALL.get(name));
        }
    }
}
