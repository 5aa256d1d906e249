package org.ccp.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DerivedFilesTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldOutput() throws Exception {
        IFile output = workbench.write("out/lamp.strips", "old");
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("No space left on device");
            }
        };
        InputStream half = new SequenceInputStream(new ByteArrayInputStream(new byte[100_000]), failing);
        assertThatThrownBy(() -> DerivedFiles.write(output, half)).hasMessageContaining("No space");
        assertThat(workbench.read("out/lamp.strips")).isEqualTo("old");
        assertThat(output.getParent().getLocation().toFile().list()).containsExactly("lamp.strips");
    }
}
