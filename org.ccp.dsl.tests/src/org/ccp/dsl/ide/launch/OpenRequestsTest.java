package org.ccp.dsl.ide.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenRequestsTest {
    @TempDir
    Path folder;

    @Test
    void eachRequestIsTakenOnce() throws IOException {
        Path first = folder.resolve("my domains/100% a.ccp");
        Path second = folder.resolve("b.ccp");
        new OpenRequests(folder.resolve("inbox")).add(first);
        new OpenRequests(folder.resolve("inbox")).add(second);

        var requests = new OpenRequests(folder.resolve("inbox"));
        assertThat(requests.takeAll()).containsExactlyInAnyOrder(first, second);
        assertThat(requests.takeAll()).isEmpty();
    }
}
