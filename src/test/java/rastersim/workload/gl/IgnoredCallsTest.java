package rastersim.workload.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.input.BadInputException;
import rastersim.testing.capture.Captures;

class IgnoredCallsTest {
    private static final String FIRST_PIXEL = ";glRecti 0 0 1 1";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            glPopMatrix                                       | once: glPopMatrix on an empty stack
            glOrtho 0 0 0 1 0 1                               | once: glOrtho with an empty volume
            glViewport 1 0 -1 1                               | once: glViewport with a value out of range
            glBegin QUADS; glTranslatef 1 0 0; glEnd          | once: glTranslatef between glBegin and glEnd
            glEnable BLEND; glBlendFunc ZERO 0x1234           | once: glBlendFunc with 0x1234
            glNewList 1 COMPILE; glPopAttrib; glEndList; \
                glCallLists 2 UNSIGNED_BYTE b[1 1] | 2 times: glPopAttrib on an empty stack
            glAccum 0x101 1; glAccum 0x102 1; glAccum 0x102 1 | 3 times: glAccum
            glGenerateTextureMipmap 1                         | once: glGenerateTextureMipmap
            glEnable POLYGON_SMOOTH                           | once: glEnable with 0xb41
            glEnableClientState VERTEX_ARRAY; glVertexPointer 2 SHORT 0 s[1 0 4 0 4 1]; \
                glDrawArrays QUADS 0 4 | once: glDrawArrays with an array that ends too soon
            glBindFramebuffer FRAMEBUFFER 1; glRecti 0 0 4 1; \
                glBindFramebuffer FRAMEBUFFER 0 | once: drawing into a framebuffer object
            glXChooseVisual 1 0 [4 100001 4 0]                | once: the request for a multisampled window
            glTexImage2D TEXTURE_2D 0 1 1 1 0 RED BYTE b[127]; glEnable TEXTURE_2D; \
                glTexParameterf TEXTURE_2D TEXTURE_MAX_ANISOTROPY 8 | once: anisotropic filtering
            """)
    void whatHasNoEffectIsNamedOnceWithItsCount(String calls, String warning) {
        Captures.Drawn drawn = Captures.row(calls + FIRST_PIXEL);
        assertThat(drawn.picture()).isEqualTo("W...");
        assertThat(drawn.warnings()).singleElement().asString().startsWith("ignored " + warning);
    }

    @Test
    void aPushOntoAStackOfThirtyTwoDoesNothing() {
        String pushes = "glPushMatrix;".repeat(30)
                + "glTranslatef 1 0 0; glPushMatrix; glTranslatef 1 0 0; glPushMatrix; glPopMatrix";
        assertThat(Captures.row(pushes + FIRST_PIXEL))
                .isEqualTo(new Captures.Drawn(".W..", List.of("ignored once: glPushMatrix on a full stack")));
    }

    @Test
    void queriesHintsAndUnusedShadersAreNotNamed() {
        Captures.assertRow(
                "W...",
                "glGetError; glHint 1 2; glGenTextures 1 [4]; glXGetProcAddressARB 'glUseProgram'; "
                        + "glCreateProgram = 3; glUseProgram 3; glUseProgram 0; glLockArraysEXT 0 4; "
                        + "glDisable POLYGON_SMOOTH"
                        + FIRST_PIXEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"glRecti 0 0 1 1", "glDrawArrays TRIANGLES 0 3", "glDrawArraysInstanced TRIANGLES 0 3 2"})
    void aDrawWithGlslIsRefused(String draw) {
        assertThatThrownBy(() -> Captures.row("glUseProgramObjectARB 3;" + draw))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("call 7", "GLSL", "OpenGL 1.5");
    }

    @Test
    void everyFunctionOfOpenGl15IsKnownButForTheListedOnes() throws IOException {
        List<String> unknown = new ArrayList<>();
        for (String stem : Files.readString(Path.of("src/test/resources/opengl-1.5-functions.txt"))
                .split("\\s+")) {
            // Too few arguments would be damage, and a function that is not known is named before they are read.
            String name = "gl" + stem;
            try {
                if (Captures.row(name).warnings().contains("ignored once: " + name)) unknown.add(stem);
            } catch (BadInputException known) {
                assertThat(known).hasMessageContaining("lacks a value");
            }
        }
        assertThat(unknown).containsExactly("Accum");
    }
}
